import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import type { FieldModel, Id } from '#core';
import { useApi, useMe } from '../../base/session/context.js';
import { type Found, searchTargets, targetOf } from './find-reference.js';

const PAUSE = 100;

interface Suggestions {
  readonly found: readonly Found[];
  /** Whether they answer the text as it is now, with the records as they are now: a pick copies their prices. */
  readonly current: boolean;
  readonly error: Error | null;
}

export function useSuggestions(field: FieldModel, text: string, enabled: boolean): Suggestions {
  const lookup = { api: useApi(), me: useMe() };
  const [asked, setAsked] = useState(text);
  useEffect(() => {
    const timer = setTimeout(() => setAsked(text), PAUSE);
    return () => clearTimeout(timer);
  }, [text]);
  const { data, error, isPlaceholderData, isFetching } = useQuery({
    queryKey: [field.related?.name, 'suggestions', field.orderBy, asked],
    queryFn: () => searchTargets(lookup, field, asked),
    placeholderData: keepPreviousData,
    enabled: enabled && asked === text,
  });
  return {
    found: data ?? [],
    current: asked === text && data !== undefined && !isPlaceholderData && !isFetching,
    error,
  };
}

/** The label of a reference's target, or its id while there is none to show. */
export function useTargetLabel(field: FieldModel, id: Id | undefined, known: string | undefined): string {
  const lookup = { api: useApi(), me: useMe() };
  const { data, isLoading } = useQuery({
    queryKey: [field.related?.name, 'label', id],
    queryFn: async () => (id !== undefined && (await targetOf(lookup, field, id))?.label) || null,
    enabled: id !== undefined && known === undefined,
  });
  return id === undefined || isLoading ? '' : (known ?? data ?? String(id));
}
