import { Box, Checkbox, FormControlLabel, TextField } from '@mui/material';
import { type ReactNode, useId, useState } from 'react';
import { type FieldModel, isFlag, isPeriod, type Period, PERIODS, typeOf } from '#core';
import { useTexts } from '../../base/language/locale.js';
import { FieldInput } from '../fields/field-input.js';
import { isListTest, operandField } from './clause-draft.js';
import { FilterChip } from './filter-chip.js';
import { OptionInput } from './option-input.js';
import { attributeOf, type Clause } from './terms.js';
import { texts } from './texts.js';
import type { Words } from './use-words.js';

interface OperandProps {
  readonly clause: Clause;
  readonly field: FieldModel;
  readonly words: Words;
  readonly userAttributes: readonly string[] | undefined;
  readonly onChange: (operand: unknown) => void;
}

const WRAP = { display: 'flex', flexWrap: 'wrap', gap: 0.5, minWidth: 0 } as const;

/** Any number of a choice's values, or of a reference's records. */
function ListInput({ clause, field, words, onChange }: OperandProps): ReactNode {
  const t = useTexts(texts);
  const [typed, setTyped] = useState<{ value: unknown; picks: number }>({ value: null, picks: 0 });
  const values = [clause.operand].flat();
  const set = (value: unknown, on: boolean): void =>
    onChange([...values.filter((other) => other !== value), ...(on ? [value] : [])]);
  const choices = typeOf(field).values?.(field);
  if (choices) {
    return (
      <Box role="group" aria-label={t('value')} sx={WRAP}>
        {choices.map((value) => (
          <FormControlLabel
            key={String(value)}
            label={words.value(field, value)}
            sx={{ ml: -0.5, mr: 1 }}
            control={
              <Checkbox
                sx={{ p: 0.5 }}
                checked={values.includes(value)}
                onChange={(_, on) => set(value, on)}
              />
            }
          />
        ))}
      </Box>
    );
  }
  return (
    <Box sx={{ display: 'grid', gap: 0.5, minWidth: 0 }}>
      <FieldInput
        // Each pick starts a fresh input for the next.
        key={typed.picks}
        autoFocus={typed.picks > 0}
        noCreate
        field={operandField(field, clause.test)}
        label={t('value')}
        value={typed.value}
        onChange={(value, picked) => {
          setTyped(picked ? { value: null, picks: typed.picks + 1 } : { ...typed, value });
          if (picked) set(value, true);
        }}
      />
      <Box sx={WRAP}>
        {values.map((value) => (
          <FilterChip
            key={String(value)}
            text={words.value(field, value)}
            onRemove={() => set(value, false)}
          />
        ))}
      </Box>
    </Box>
  );
}

/** The input for what a clause compares with. */
export function OperandInput(props: OperandProps): ReactNode {
  const { clause, field, words, userAttributes, onChange } = props;
  const { test, operand } = clause;
  const t = useTexts(texts);
  const listId = useId();
  const attribute = attributeOf(operand);
  const input = (label: string, value: unknown, set: (value: unknown) => void): ReactNode => (
    <FieldInput
      field={operandField(field, test)}
      label={label}
      value={value}
      onChange={(next) => set(next)}
    />
  );

  if (attribute !== undefined) {
    return (
      <>
        <TextField
          placeholder={t('attribute')}
          value={attribute}
          onChange={(event) => onChange({ user: event.target.value.trim() })}
          slotProps={{ htmlInput: { list: listId, 'aria-label': t('attribute') } }}
        />
        <datalist id={listId}>
          {userAttributes?.map((name) => (
            <option key={name} value={name} />
          ))}
        </datalist>
      </>
    );
  }
  if (isListTest(test)) return <ListInput {...props} />;
  if (test === 'within') {
    const options = (Object.keys(PERIODS) as Period[]).map((period) => [period, t(period)] as const);
    return (
      <OptionInput
        label={t('value')}
        options={options}
        value={isPeriod(operand) ? operand : undefined}
        onChange={onChange}
      />
    );
  }
  if (test === 'between') {
    const [from, to] = operand as unknown[];
    return (
      <Box sx={{ display: 'grid', gridTemplateColumns: '1fr auto 1fr', alignItems: 'center', gap: 1 }}>
        {input(t('from'), from, (value) => onChange([value, to]))}–
        {input(t('to'), to, (value) => onChange([from, value]))}
      </Box>
    );
  }
  if (!isFlag(field)) return input(t('value'), operand, onChange);
  const options = [true, false].map((value) => [String(value), words.value(field, value)] as const);
  return (
    <OptionInput
      label={t('value')}
      options={options}
      value={String(operand)}
      onChange={(value) => onChange(value === 'true')}
    />
  );
}
