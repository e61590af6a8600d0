import { type ReactNode, useState } from 'react';
import { choice } from '#core';
import { FieldInput } from '../fields/field-input.js';

interface OptionInputProps<V extends string> {
  readonly label: string;
  readonly options: readonly (readonly [value: V, label: string])[];
  readonly value: V | undefined;
  readonly onChange: (value: V) => void;
  readonly autoFocus?: boolean;
}

/** One of some options, found by typing as in a form. Text that is none of them is dropped on leaving. */
export function OptionInput<V extends string>({
  label,
  options,
  value,
  onChange,
  autoFocus,
}: OptionInputProps<V>): ReactNode {
  const [typed, setTyped] = useState<{ value: unknown }>();
  return (
    <FieldInput
      field={{ ...choice(Object.fromEntries(options)), name: 'option', label }}
      value={typed ? typed.value : (value ?? null)}
      placeholder={label}
      autoFocus={autoFocus}
      onBlur={() => setTyped(undefined)}
      onChange={(next) => {
        const chosen = options.find(([option]) => option === next)?.[0];
        setTyped(chosen ? undefined : { value: next });
        if (chosen && chosen !== value) onChange(chosen);
      }}
    />
  );
}
