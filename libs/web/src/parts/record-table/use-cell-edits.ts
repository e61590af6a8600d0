import { useQueryClient } from '@tanstack/react-query';
import { useRef, useState } from 'react';
import { ApiError, fieldLevel, isUnread, parseInput, rightsOf } from '#client';
import {
  type AnyRecord,
  checkValue,
  type ContainerModel,
  fieldOf,
  type Id,
  type Page,
  sameValue,
  type Values,
} from '#core';
import { useLocale } from '../../base/language/locale.js';
import { reasonOf, useNotify } from '../../base/notifications/notifier.js';
import { useMe } from '../../base/session/context.js';
import { useFindReference } from '../fields/find-reference.js';
import { pagesKey } from '../table-state/page-query.js';
import type { CellDraft } from './field-column.js';

export type Drafts = Readonly<Record<string, CellDraft>>;
export type SaveChanges = (record: AnyRecord, changes: Values) => Promise<AnyRecord>;

interface Unsaved {
  readonly drafts: Drafts;
  /** Set once the save has been refused. */
  readonly errors?: Readonly<Record<string, string>>;
}

/** Edits of cells, each saved as it ends. One that is refused stays in its cell, marked, until it is mended or discarded. */
export interface CellEdits {
  readonly refused: number;
  readonly canEdit: (record: AnyRecord, field: string) => boolean;
  /** The record with what has been typed and is not saved. */
  readonly overlay: (record: AnyRecord) => AnyRecord;
  readonly errorOf: (id: Id, field: string) => string | undefined;
  /** Answers with the saved record, if there was something to save and it was accepted. */
  readonly save: (record: AnyRecord, drafts: Drafts) => Promise<AnyRecord | undefined>;
  readonly discard: () => void;
}

const mapValues = <V>(drafts: Drafts, map: (draft: CellDraft, name: string) => V): Record<string, V> =>
  Object.fromEntries(Object.entries(drafts).map(([name, draft]) => [name, map(draft, name)]));

export function useCellEdits(container: ContainerModel, write: SaveChanges): CellEdits {
  const me = useMe();
  const locale = useLocale();
  const { say } = locale;
  const findReference = useFindReference();
  const notify = useNotify();
  const client = useQueryClient();
  const [unsaved, setUnsaved] = useState<ReadonlyMap<Id, Unsaved>>(new Map());
  // Saves go one after another, each from the version that the last one gave, or fast typing would conflict with itself.
  const queue = useRef({ last: Promise.resolve<unknown>(undefined), versions: new Map<Id, number>() });

  async function send(record: AnyRecord, drafts: Drafts): Promise<AnyRecord> {
    const changes = mapValues(drafts, ({ value }) => value);
    const errors: Record<string, string> = {};
    for (const [name, value] of Object.entries(changes)) {
      const field = fieldOf(container, name);
      // A reference may be just a name: pasted, or left before its search had answered.
      if (field.related && isUnread(value))
        changes[name] = (await findReference(field, value.unread))?.value ?? value;
      const problem = checkValue(field, parseInput(field, changes[name], locale));
      if (problem) errors[name] = say(problem);
    }
    const message = Object.entries(errors).map(
      ([name, problem]) => `${say(fieldOf(container, name).label)}: ${problem}`,
    );
    if (message.length) throw new ApiError(422, { message: message.join(' '), errors });

    const { versions } = queue.current;
    const saved = await write(
      { ...record, version: Math.max(record.version, versions.get(record.id) ?? 0) },
      changes,
    );
    versions.set(saved.id, saved.version);
    client.setQueriesData<Page<AnyRecord>>(
      { queryKey: pagesKey(container) },
      (page) =>
        page && {
          ...page,
          records: page.records.map((row) => (row.id === saved.id ? { ...row, ...saved } : row)),
        },
    );
    return saved;
  }

  /** Ends one save, unless more has been typed into its row meanwhile. */
  const settle = (id: Id, drafts: Drafts, errors?: Unsaved['errors']): void =>
    setUnsaved((all) => {
      if (all.get(id)?.drafts !== drafts) return all;
      const next = new Map(all).set(id, { drafts, errors });
      if (!errors) next.delete(id);
      return next;
    });

  return {
    refused: [...unsaved.values()].filter(({ errors }) => errors).length,
    canEdit: (record, field) =>
      !me.viewedBy && fieldLevel(container, rightsOf(me, container, record), record, field) === 'EDIT',
    errorOf: (id, field) => unsaved.get(id)?.errors?.[field],
    discard: () => setUnsaved(new Map()),
    overlay(record) {
      const drafts = unsaved.get(record.id)?.drafts;
      if (!drafts) return record;
      const labels = mapValues(drafts, ({ picked }) => picked?.label ?? '');
      return {
        ...record,
        ...mapValues(drafts, ({ value }) => value),
        _labels: { ...record._labels, ...labels },
      };
    },
    async save(record, typed) {
      const earlier = unsaved.get(record.id)?.drafts;
      const drafts = { ...earlier, ...typed };
      if (!earlier && Object.entries(typed).every(([name, { value }]) => sameValue(value, record[name])))
        return undefined;
      setUnsaved((all) => new Map(all).set(record.id, { drafts }));
      const sent = queue.current.last.then(() => send(record, drafts));
      queue.current.last = sent.catch(() => undefined);
      try {
        const saved = await sent;
        settle(record.id, drafts);
        return saved;
      } catch (error) {
        const named = error instanceof ApiError ? (error.body.errors ?? {}) : {};
        const isNamed = Object.keys(drafts).some((name) => name in named);
        settle(
          record.id,
          drafts,
          isNamed ? named : { ...named, ...mapValues(drafts, () => say(reasonOf(error))) },
        );
        notify.error(error);
        return undefined;
      }
    },
  };
}
