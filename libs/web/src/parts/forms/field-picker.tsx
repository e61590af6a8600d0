import { type ReactNode, useState } from 'react';
import { choice, type FieldModel } from '#core';
import { useTexts } from '../../base/language/locale.js';
import { FieldInput } from '../fields/field-input.js';
import { Labelled } from '../fields/labelled.js';
import { texts } from './texts.js';

interface FieldPickerProps {
  readonly fields: readonly FieldModel[];
  readonly autoFocus: boolean;
  readonly onPick: (field: FieldModel) => void;
}

/** Chooses a field by its label. */
export function FieldPicker({ fields, autoFocus, onPick }: FieldPickerProps): ReactNode {
  const label = useTexts(texts)('addField');
  const [search, setSearch] = useState<unknown>(null);
  const choices = Object.fromEntries(fields.map((field) => [field.name, field.label]));
  return (
    // A Tab that picks a field must not also go past that field's input.
    <div
      onKeyDownCapture={(event) =>
        event.key === 'Tab' &&
        event.currentTarget.querySelector('[aria-activedescendant]') &&
        event.preventDefault()
      }
    >
      <Labelled label={label}>
        {(link) => (
          <FieldInput
            {...link}
            field={{ ...choice(choices), name: 'field', label }}
            autoFocus={autoFocus}
            value={search}
            onChange={(name) => {
              const picked = fields.find((field) => field.name === name);
              if (picked) onPick(picked);
              else setSearch(name);
            }}
          />
        )}
      </Labelled>
    </div>
  );
}
