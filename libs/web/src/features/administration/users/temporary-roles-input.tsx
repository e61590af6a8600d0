import AddIcon from '@mui/icons-material/AddOutlined';
import { Box, Button } from '@mui/material';
import { type ReactNode, useState } from 'react';
import { isUnread } from '#client';
import { type FieldModel, text, timestamp, type Values } from '#core';
import { useTexts } from '../../../base/language/locale.js';
import type { InputProps } from '../../../base/modules/field-view.js';
import { FieldInput } from '../../../parts/fields/field-input.js';
import { Labelled } from '../../../parts/fields/labelled.js';
import { inFormOnly } from '../roles/in-form-only.js';
import { useRoleField } from '../roles/use-roles.js';
import { ENTRIES, EntryRow } from './entry-row.js';
import { texts } from './texts.js';

const HOUR = 3_600_000;
const tomorrow = (): string => new Date(Math.ceil(Date.now() / HOUR + 24) * HOUR).toISOString();

function TemporaryRolesInput({ id, value, onChange, readOnly, invalid }: InputProps): ReactNode {
  const t = useTexts(texts);
  const [added, setAdded] = useState<number>();
  const entries = Array.isArray(value) ? (value as Values[]) : [];
  const fields: FieldModel[] = [
    useRoleField(),
    { ...timestamp(), name: 'until', label: t('until'), required: true },
    { ...text(), name: 'reason', label: t('reason'), required: true },
  ];
  const add = (): void => {
    setAdded(entries.length);
    onChange([...entries, { role: null, until: tomorrow(), reason: null }]);
  };
  return (
    <Box sx={{ ...ENTRIES, '& .MuiIconButton-root': { mt: '18px' } }}>
      {entries.map((entry, index) => (
        <EntryRow
          key={index}
          name={typeof entry.role === 'string' ? entry.role : t('role')}
          onRemove={readOnly ? undefined : () => onChange(entries.toSpliced(index, 1))}
        >
          {fields.map((field, column) => (
            <Labelled
              key={field.name}
              label={
                field.name === 'until' && Date.parse(String(entry.until)) < Date.now()
                  ? t('lapsed')
                  : String(field.label)
              }
              required={!readOnly}
            >
              {(link) => (
                <FieldInput
                  {...link}
                  field={field}
                  readOnly={readOnly}
                  invalid={invalid && (!entry[field.name] || isUnread(entry[field.name]))}
                  autoFocus={index === added && column === 0}
                  value={entry[field.name]}
                  onChange={(next) => onChange(entries.with(index, { ...entry, [field.name]: next }))}
                />
              )}
            </Labelled>
          ))}
        </EntryRow>
      ))}
      {!readOnly && (
        <Button id={id} aria-label={t('addTemporaryRole')} startIcon={<AddIcon />} onClick={add}>
          {t('addTemporaryRole')}
        </Button>
      )}
    </Box>
  );
}

export default inFormOnly(TemporaryRolesInput);
