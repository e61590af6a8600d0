import { useCallback } from 'react';
import { findTarget, type Found } from '#client';
import type { FieldModel } from '#core';
import { useApi, useMe } from '../../base/session/context.js';

export { type Found, foundAs, searchTargets, SUGGESTIONS, targetOf } from '#client';

/** Turns a pasted label or id into a reference. */
export function useFindReference(): (field: FieldModel, text: string) => Promise<Found | undefined> {
  const api = useApi();
  const me = useMe();
  return useCallback((field, text) => findTarget({ api, me }, field, text), [api, me]);
}
