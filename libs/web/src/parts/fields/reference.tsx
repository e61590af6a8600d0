import OpenIcon from '@mui/icons-material/OpenInNew';
import { type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import { CreateRecord, EditRecord, isUnread } from '#client';
import { type AnyRecord, type ContainerModel, isChosenId, typeOf, type Values } from '#core';
import { useTexts } from '../../base/language/locale.js';
import type { FieldView, InputProps } from '../../base/modules/field-view.js';
import { useNotify } from '../../base/notifications/notifier.js';
import { useController } from '../../base/session/context.js';
import { ComboBox, type Option } from './combo-box.js';
import { useStartText } from './control.js';
import { type Found, foundAs, SUGGESTIONS, useFindReference } from './find-reference.js';
import { texts } from './texts.js';
import { useSuggestions, useTargetLabel } from './use-suggestions.js';

/** What tells two records of one name apart: a chosen id, and the other fields that search looks in. */
function hintOf({ id, searchFields, labelFields }: ContainerModel, record: Readonly<Values>): string {
  const fields = new Set([...(isChosenId(id) ? [id] : []), ...searchFields]);
  const others = [...fields].filter((field) => !labelFields.includes(field)).slice(0, 3);
  return others.flatMap(({ name }) => record[name] ?? []).join(' · ');
}

function ReferenceInput(props: InputProps): ReactNode {
  const { field, value, variant } = props;
  const t = useTexts(texts);
  const controller = useController();
  const notify = useNotify();
  const find = useFindReference();
  const [open, setOpen] = useState(props.startText !== undefined);
  const [chosen, setChosen] = useState<Found>();
  const id = typeof value === 'string' || typeof value === 'number' ? value : undefined;
  const label = useTargetLabel(
    field,
    id,
    props.valueLabel ?? (chosen?.value === id ? chosen?.label : undefined),
  );
  const typed = isUnread(value) ? value.unread : undefined;
  const { found, current, error } = useSuggestions(field, typed ?? '', open);
  // Answers arrive after the user has typed on, or has moved to another record.
  const latest = useRef(props);
  useLayoutEffect(() => void (latest.current = props));

  const type = (text: string): void => props.onChange(text ? { unread: text } : null);
  useStartText(props, type);
  const { related } = field;
  if (!related) return null;

  const take = (target: Found): void => {
    setChosen(target);
    latest.current.onChange(target.value, target);
  };
  const settle = async (): Promise<void> => {
    const target = typed === undefined ? undefined : await find(field, typed);
    if (target && latest.current.value === value) take(target);
  };
  const [named] = related.labelFields;
  const creation = CreateRecord(
    related,
    typed && named && typeOf(named).searchable && !named.readOnly ? { [named.name]: typed } : {},
  );
  const editing = id === undefined || variant === 'cell' ? undefined : EditRecord(related, id);
  const run = (info: typeof creation | NonNullable<typeof editing>): void =>
    void controller
      .process<unknown, AnyRecord>(info)
      .then((saved) => saved && take(foundAs(field, saved)), notify.error);

  const options: Option[] = found.slice(0, SUGGESTIONS).map((target) => ({
    label: target.label,
    hint: hintOf(related, target.record),
    current: target.value === id,
    choose: () => take(target),
  }));
  if (!props.noCreate && controller.canProcess(creation))
    options.push({
      label: typed ? t('createNamed', { name: typed }) : t('create'),
      command: true,
      choose: () => run(creation),
    });
  const none = current ? t('noMatch') : t('searching');

  return (
    <ComboBox
      of={props}
      text={typed ?? label}
      open={open}
      options={options}
      suggest={current && typed !== undefined}
      note={error?.message ?? (found.length > SUGGESTIONS ? t('more') : found.length ? undefined : none)}
      onType={type}
      onOpen={setOpen}
      onLeave={() => variant !== 'cell' && void settle().catch(notify.error)}
    >
      {editing && controller.canProcess(editing) && (
        <button
          type="button"
          tabIndex={-1}
          data-on-hover
          aria-label={t('open', { name: label })}
          onClick={() => run(editing)}
        >
          <OpenIcon />
        </button>
      )}
    </ComboBox>
  );
}

export const referenceView: FieldView = { Input: ReferenceInput };
