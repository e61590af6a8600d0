import { ApiError, type EditorSetting, fieldAt, fieldPathOf, labelsOf, RecordEditor } from '#client';
import { type AnyRecord, childrenIn, type ContainerModel, type Phrase, type Values } from '#core';

interface Wording {
  readonly say: (phrase: Phrase) => string;
  /** The message where the user has left a conflict unsettled. */
  readonly backedOut: string;
}

/** A form's values as the editor holds them: a changed reference has no label yet, and a new line no version. */
function asEdited(container: ContainerModel, stored: Values | undefined, typed: Values): Values {
  const values: Values = { ...stored, ...typed, version: stored?.version };
  const labels = Object.entries(labelsOf(stored ?? {})).filter(([name]) => values[name] === stored?.[name]);
  for (const { name, related } of container.children.filter((field) => field.name in typed)) {
    const lines = new Map(childrenIn(stored ?? {}, name).map((line) => [line.id, line]));
    values[name] = childrenIn(typed, name).map((line) => asEdited(related, lines.get(line.id), line));
  }
  return { ...values, _labels: Object.fromEntries(labels) };
}

/** Saves what a react-admin form has made of a record, through the editor of Kontor's own forms. */
export async function saveForm(
  setting: EditorSetting,
  record: AnyRecord,
  typed: Values,
  { say, backedOut }: Wording,
): Promise<AnyRecord> {
  const editor = new RecordEditor(setting, { record });
  editor.change(() => asEdited(setting.container, record, typed));
  const saved = await editor.save();
  if (saved) return saved.record;
  const errors = Object.entries(editor.state.get().errors).map(
    ([path, fault]) => [path, say(fault)] as const,
  );
  // The message names the fields, since the form may have no input for one of them.
  const named = errors.map(
    ([path, fault]) => `${say(fieldAt(setting.container, fieldPathOf(path))?.label ?? path)} – ${fault}`,
  );
  throw new ApiError(422, {
    message: named.join('; ') || backedOut,
    errors: Object.fromEntries(errors),
  });
}
