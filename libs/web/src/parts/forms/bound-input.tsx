import { type ComponentType, type ReactNode, use, useState } from 'react';
import { fieldOf, type Level, lowerOf, typeOf } from '#core';
import { useLocale, useTexts } from '../../base/language/locale.js';
import type { InputProps, Picked } from '../../base/modules/field-view.js';
import { labelsOf } from '../fields/cell-text.js';
import { FieldInput } from '../fields/field-input.js';
import { Labelled } from '../fields/labelled.js';
import { CeilingContext, useFormState, useOpenForm } from './record-form.js';
import { texts } from './texts.js';

export interface FormField {
  readonly value: unknown;
  readonly setValue: (value: unknown, picked?: Picked) => void;
  readonly error: string | undefined;
  /** The user's access, lowered to READ by the record's state. */
  readonly access: Level;
}

/** Binds a component to one field of the enclosing form. */
export function useFormField(name: string): FormField {
  const { editor } = useOpenForm();
  const { say } = useLocale();
  return {
    value: useFormState(({ shown }) => shown[name]),
    setValue: (value, picked) => editor.set(name, value, picked),
    error: useFormState(({ errors }) => errors[name] && say(errors[name])),
    access: lowerOf(
      useFormState(({ levelOf }) => levelOf(name)),
      use(CeilingContext),
    ),
  };
}

interface BoundInputProps {
  readonly name: string;
  /** Stands in for the input of the field's type. */
  readonly input?: ComponentType<InputProps>;
}

/** A field of the enclosing form, with its label, limits, access and error. */
export function BoundInput({ name, input: Custom }: BoundInputProps): ReactNode {
  const { container, creating } = useOpenForm();
  const { say } = useLocale();
  const t = useTexts(texts);
  const { value, setValue, error, access } = useFormField(name);
  const valueLabel = useFormState(({ shown }) => labelsOf(shown)[name]);
  const editable = useFormState((state) => state.editable);
  const attempt = useFormState((state) => state.attempt);
  // Half a date is no error yet: one shows when the input is left, or a save is tried.
  const [typingSince, setTypingSince] = useState<{ attempt: unknown }>();
  const field = fieldOf(container, name);
  if (access === 'HIDE') return null;

  const readOnly = access !== 'EDIT';
  const shownError = typingSince && typingSince.attempt === attempt ? undefined : error;
  const props: InputProps = {
    field,
    value,
    valueLabel,
    readOnly,
    onChange: setValue,
    // A stored secret is never sent, and its empty input would read as "there is none".
    placeholder: typeOf(field).writeOnly && !creating ? t('unchanged') : undefined,
    // Someone who is typing tabs past what they cannot change.
    tabIndex: readOnly && editable ? -1 : undefined,
  };
  return (
    <div
      style={{ minWidth: 0 }}
      data-faulty={error !== undefined || undefined}
      onInput={() => setTypingSince({ attempt })}
      onBlur={() => setTypingSince(undefined)}
    >
      <Labelled
        label={say(field.label)}
        required={field.required && !readOnly}
        error={shownError}
        help={field.help && say(field.help)}
      >
        {(link) =>
          Custom ? <Custom {...props} {...link} /> : <FieldInput container={container} {...props} {...link} />
        }
      </Labelled>
    </div>
  );
}
