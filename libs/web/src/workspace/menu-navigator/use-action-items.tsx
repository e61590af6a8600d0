import MoveIcon from '@mui/icons-material/AccountTreeOutlined';
import EditIcon from '@mui/icons-material/EditNoteOutlined';
import { Ask, permits } from '#client';
import { type ActionModel, type AnyRecord, type FieldModel, fieldOf, isDerived, type Values } from '#core';
import { useAccess } from '../../base/access/access.js';
import { useLocale, useTexts } from '../../base/language/locale.js';
import { FieldsDialog } from '../../parts/forms/fields-dialog.js';
import { useMove } from '../../parts/record-table/use-move.js';
import type { WorkspaceState } from '../state/use-workspace.js';
import type { Item, Show } from './item.js';
import { texts } from './texts.js';
import { useObstacles } from './use-obstacles.js';

/** The container's own actions, on the selection or else on the active record; moving a node; and bulk edit. */
export function useActionItems(workspace: WorkspaceState, show: Show): Item[] {
  const { container, selection, active, context } = workspace;
  const { notify, controller } = context;
  const t = useTexts(texts);
  const { say } = useLocale();
  const rights = useAccess(container);
  const obstacles = useObstacles(container);
  const move = useMove(container);
  const records = context.api.of(container);
  const { count, filter } = selection;

  function obstacleTo(action: ActionModel): string | undefined {
    if (count) return obstacles.to(action.name, selection.records ?? []);
    if (active.record) return obstacles.to(action.name, [active.record]);
    if (!active.form.creating) return t('needsRecord');
    const { states } = container.definition;
    const blank = states ? { [states.field]: fieldOf(container, states.field).default } : {};
    return obstacles.to(action.name, [{ ...blank, id: '', version: 0 }]);
  }

  async function perform(action: ActionModel, record: AnyRecord | undefined, input?: Values): Promise<void> {
    const label = say(action.label);
    if (record)
      notify(
        t('done', {
          action: label,
          name: obstacles.nameOf(await records.run(record.id, action.name, input)),
        }),
      );
    else
      notify(
        t('doneRows', { action: label, ...(await records.bulk({ action: action.name, input, filter })) }),
      );
    selection.clear();
    workspace.setMode('NORMAL');
    // The catalogue closes with the mode, and must not take the focus with it.
    if (workspace.mode === 'ADD') workspace.parts.table.current?.focus();
  }

  async function run(action: ActionModel): Promise<void> {
    const needsSave = !count || active.form.dirty;
    const saved = needsSave ? await workspace.saved() : undefined;
    if (needsSave && !saved) return;
    const record = count ? undefined : saved;
    const label = say(action.label);
    const title = record
      ? t('onRecord', { action: label, name: obstacles.nameOf(record) })
      : t('onRows', { action: label, count });
    const detail = action.ask ?? (count > 1 ? t('allOrNothing') : undefined);
    // One ticked row is asked about too, unless it is the one that the user is looking at.
    const isPlain = !detail && (!count || (active.id !== undefined && selection.has(active.id)));
    if (action.input.length) {
      const onSubmit = (input: Values): Promise<void> => perform(action, record, input);
      show((onClose) => (
        <FieldsDialog
          title={title}
          onSubmit={onSubmit}
          onClose={onClose}
          text={detail}
          fields={action.input}
          submitLabel={label}
        />
      ));
    } else if (isPlain || (await controller.process(Ask(title, { detail, yes: label, no: t('back') }))))
      await perform(action, record);
  }

  async function askParent(parent: FieldModel): Promise<void> {
    const node = await workspace.saved();
    if (!node) return;
    show((onClose) => (
      <FieldsDialog
        title={t('moveTitle', { name: obstacles.nameOf(node) })}
        text={t('moveHint')}
        fields={[parent]}
        submitLabel={t('move')}
        onSubmit={(values) => move(node, values[parent.name] ?? null)}
        onClose={onClose}
      />
    ));
  }

  const editable = container.stored.filter(
    (field) => permits(rights, { field: field.name, level: 'EDIT' }) && !field.readOnly && !isDerived(field),
  );
  const bulkEdit = (): void =>
    show((onClose) => (
      <FieldsDialog
        choose
        container={container}
        onClose={onClose}
        title={t('onRows', { action: t('change'), count })}
        text={t('allOrNothing')}
        fields={editable}
        submitLabel={t('change')}
        onSubmit={async (update) => {
          notify(t('changed', await records.bulk({ update, filter })));
          selection.clear();
        }}
      />
    ));

  const items = [...container.actions.values()].flatMap((action, index): Item[] => {
    const { name, label } = action;
    // The digit is the action's place in the definition, so it is the same for every role.
    const shortcut = index < 9 ? `Alt+Shift+${index + 1}` : undefined;
    return permits(rights, { action: name })
      ? [
          {
            name,
            section: 'actions',
            label: say(label),
            shortcut,
            disabled: obstacleTo(action),
            run: () => run(action),
          },
        ]
      : [];
  });
  const parent = editable.find((field) => field === container.treeParent);
  if (parent) {
    const { record, form } = active;
    const isBarred = record && form.record === record && !form.canEdit(parent.name);
    const disabled = isBarred
      ? t('notPermitted', { name: obstacles.nameOf(record) })
      : record
        ? undefined
        : t('needsRecord');
    items.push({
      name: 'move',
      section: 'actions',
      label: t('move'),
      icon: MoveIcon,
      shortcut: 'Alt+M',
      disabled,
      run: () => askParent(parent),
    });
  }
  if (editable.length)
    items.push({
      name: 'bulkEdit',
      section: 'end',
      label: t('bulkEdit'),
      icon: EditIcon,
      shortcut: 'Alt+B',
      disabled: count ? undefined : t('needsSelection'),
      run: bulkEdit,
    });
  return items;
}
