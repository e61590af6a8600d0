import {
  Action,
  button,
  type Component,
  type DataSource,
  defineIntention,
  derived,
  horizontal,
  label,
  Observable,
  portableView,
  table,
  textField,
  vertical,
} from '#client';
import { type ChildrenModel, type FieldModel, isChosenId, type Values } from '#core';
import type { TerminalSession } from '../application/terminal-session.js';
import { texts } from '../application/texts.js';

const EditLine = defineIntention<{ line: DataSource<Values>; children: ChildrenModel }, true>('EditLine');

/** One line of a record's children. It works on the record's own source, so the sums follow. */
export const lineView = portableView(EditLine, {
  title: ({ children }) => children.related.singular,
  build({ params: { line, children }, close }) {
    const { id, columns, stored } = children.related;
    const fields = [...new Set([...columns, id, ...stored])].filter(
      (field) => field.name !== children.via && (field !== id || isChosenId(id)),
    );
    const done = new Action({ caption: texts.done(), run: () => line.validate() && close(true) });
    return vertical(
      [...fields.map(({ name }) => textField(line.at(name))), button(done, { primary: true })],
      { width: '480px' },
    );
  },
});

/** The table of a record's children, with the sums over them and the means to change them. */
export function linesOf(
  session: TerminalSession,
  record: DataSource<Values>,
  children: ChildrenModel,
  stored: readonly FieldModel[],
): Component {
  const lines = record.at(children.name) as DataSource<Values[]>;
  const cursor = new Observable(0);
  const editable = lines.access === 'EDIT';
  const count = (): number => lines.get()?.length ?? 0;

  async function edit(choose: () => DataSource<Values>): Promise<void> {
    const before = lines.typed as Values[];
    const at = cursor.get();
    if (await session.controller.process(EditLine({ line: choose(), children }))) return;
    lines.set(before);
    cursor.set(at);
  }
  const add = new Action({
    caption: texts.addLine(),
    run: () => edit(() => (cursor.set(count()), lines.add())),
  });
  const open = new Action({
    caption: texts.open(),
    enabled: derived([lines], () => editable || count() > 0),
    run: () => (count() ? edit(() => lines.at(cursor.get())) : add.execute()),
  });
  const remove = new Action({
    caption: texts.removeLine(),
    enabled: derived([lines], () => count() > 0),
    run() {
      lines.remove(cursor.get());
      cursor.set(Math.max(Math.min(cursor.get(), count() - 1), 0));
    },
  });
  const sums = stored.filter((field) => field.sumOf?.children === children.name);
  return vertical([
    table(lines, { caption: '', cursor, open, expand: 1 }),
    ...sums.map(({ name }) => textField(record.at(name))),
    ...(editable
      ? [
          horizontal([
            button(add),
            button(remove),
            label(
              derived([lines], () => lines.error ?? ''),
              { expand: 1 },
            ),
          ]),
        ]
      : []),
  ]);
}
