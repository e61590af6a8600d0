import { childrenIn, type ContainerModel, type Values } from '#core';
import type { EditorSetting, EditorUser } from './editor-setting.js';
import type { Change, EditorState } from './editor-state.js';
import type { Picked } from './find-reference.js';
import { isNew } from './record-changes.js';
import { fieldPathOf } from './record-rights.js';
import { blankOf, withLine, withValue } from './record-values.js';

/** A line with its defaults. It has no id until it is saved, so a key tells it from the others. */
export const newLine = (lines: ContainerModel, user: EditorUser): Values => ({
  ...blankOf(lines.stored, user),
  _key: Math.random(),
});

/**
 * The change that sets `freight` or `lines.1.quantity` with the values that follow it, as far as the user may.
 * Past the last line it adds one, unless there is nothing to put in it.
 */
export function changeAt(
  { container, user }: EditorSetting,
  { levelOf, followersIn }: EditorState,
  path: string,
  value: unknown,
  picked?: Picked,
): Change {
  if (levelOf(fieldPathOf(path)) !== 'EDIT') return (values) => values;
  const [name = '', index, cell] = path.split('.');
  const lines = container.fields.get(name)?.related;
  if (!cell || !lines)
    return (values) => withValue(followersIn(container, values), values, name, value, picked);

  const edit = (line: Values): Values =>
    cell === 'id' && !isNew(line) ? line : withValue(followersIn(lines, line), line, cell, value, picked);
  const blank = newLine(lines, user);
  return (values) =>
    value === null && Number(index) >= childrenIn(values, name).length
      ? values
      : withLine(values, name, Number(index), edit, blank);
}
