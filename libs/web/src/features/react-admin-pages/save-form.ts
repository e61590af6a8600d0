import {
  ApiError,
  blankOf,
  type EditorSetting,
  type EditorUser,
  fieldAt,
  fieldPathOf,
  labelsOf,
  RecordEditor,
} from '#client';
import { type AnyRecord, childrenIn, type ContainerModel, type Phrase, type Values } from '#core';

interface Wording {
  readonly say: (phrase: Phrase) => string;
  /** The message where the user has left a conflict unsettled. */
  readonly backedOut: string;
}

/** A form's values as the editor holds them: a changed reference has lost its old label, and a new line has its defaults and no version. */
function asEdited(user: EditorUser, container: ContainerModel, stored: Values, typed: Values): Values {
  const given = Object.entries(typed).filter(([, value]) => value !== undefined);
  const values: Values = { ...stored, ...Object.fromEntries(given), version: stored.version };
  const old = labelsOf(stored);
  const labels = Object.entries(labelsOf(values)).filter(
    ([name, label]) => label && (values[name] === stored[name] || label !== old[name]),
  );
  for (const { name, related } of container.children.filter((field) => field.name in typed)) {
    const lines = new Map(childrenIn(stored, name).map((line) => [line.id, line]));
    values[name] = childrenIn(typed, name).map((line) =>
      asEdited(user, related, lines.get(line.id) ?? blankOf(related.stored, user), line),
    );
  }
  return { ...values, _labels: Object.fromEntries(labels) };
}

/** Saves what a react-admin form has made of a record, or of a new one, through the editor of Kontor's own forms. */
export async function saveForm(
  setting: EditorSetting,
  record: AnyRecord | undefined,
  typed: Values,
  { say, backedOut }: Wording,
): Promise<AnyRecord> {
  const editor = new RecordEditor(setting, { record });
  editor.change((start) => asEdited(setting.user, setting.container, start, typed));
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
