import type { AnyRecord } from '#core';
import { ApiError } from '../api/api-error.js';
import type { EditorSetting, Saved } from './editor-setting.js';
import type { EditorState } from './editor-state.js';
import { rebase } from './rebase.js';
import { changesOf } from './record-changes.js';

/** Sends the changes, with the version that they were made on. Every save of every editor is this request. */
export async function writeRecord(setting: EditorSetting, state: EditorState): Promise<Saved> {
  const { container, user } = setting;
  const records = user.api.of(container);
  const changes = (await setting.beforeSave?.(state.changes, state.shown)) ?? state.changes;
  if (!state.record) return { record: await records.create(changes), created: true };
  if (!Object.keys(changes).length) return { record: state.record, created: false };

  // The base is what `beforeLoad` made of the record, and is older than it during a conflict.
  const before = state.record.version === state.base.version ? state.record : (state.base as AnyRecord);
  const record = await (setting.update?.(before, changes) ??
    records.update(before.id, { ...changes, version: before.version }));
  function undo(fields: readonly string[] = Object.keys(changes)): Promise<AnyRecord> {
    const isNamed = (path: string): boolean => fields.includes(path.split('.')[0] ?? '');
    // Rebasing brings a deleted line back as a new one.
    const { values } = rebase(container, { base: record, yours: before, theirs: record });
    return records.update(record.id, {
      ...changesOf(container, record, values, isNamed),
      version: record.version,
    });
  }
  return { record, created: false, undo };
}

/** The version that a save lost to, if that is why it was refused. */
export async function newerVersion(
  { container, user }: EditorSetting,
  { record, base }: EditorState,
  error: unknown,
): Promise<AnyRecord | undefined> {
  if (!record || !(error instanceof ApiError && error.body.conflicts)) return undefined;
  const newer = await user.api.of(container).get(record.id);
  return newer.version === base.version ? undefined : newer;
}
