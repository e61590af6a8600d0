import { Autocomplete, Chip, TextField } from '@mui/material';
import type { ReactNode } from 'react';
import { useTexts } from '../../../base/language/locale.js';
import type { InputProps } from '../../../base/modules/field-view.js';
import { inFormOnly } from './in-form-only.js';
import { texts } from './texts.js';
import { roleLabel, useRoles } from './use-roles.js';

const DENSE = {
  // There is no floating label, so the outline needs no notch.
  '& fieldset': { top: 0, '& legend': { display: 'none' } },
  '& .MuiOutlinedInput-root.MuiInputBase-sizeSmall': { py: 0, pl: '2px' },
  '& .MuiChip-root': { height: 22 },
};

function RolesInput({
  id,
  value,
  onChange,
  readOnly,
  invalid,
  describedBy,
  autoFocus,
}: InputProps): ReactNode {
  const t = useTexts(texts);
  const labels = new Map(useRoles().map((role) => [role.id, roleLabel(role)]));
  const chosen = Array.isArray(value) ? (value as string[]) : [];
  return (
    <Autocomplete
      id={id}
      readOnly={readOnly}
      multiple
      autoHighlight
      disableClearable
      filterSelectedOptions
      // Who may not read roles has to type their ids.
      freeSolo={!labels.size}
      sx={DENSE}
      openText={t('showRoles')}
      closeText={t('close')}
      noOptionsText={t('noMoreRoles')}
      options={[...new Set([...labels.keys(), ...chosen])]}
      getOptionLabel={(role) => labels.get(role) ?? role}
      value={chosen}
      onChange={(_, next) => onChange(next)}
      renderValue={(shown, itemProps) =>
        shown.map((role, index) => {
          const { key, ...item } = itemProps({ index });
          return <Chip key={key} {...item} label={role} title={labels.get(role)} />;
        })
      }
      renderInput={(input) => (
        <TextField {...input} autoFocus={autoFocus} error={invalid} aria-describedby={describedBy} />
      )}
    />
  );
}

export default inFormOnly(RolesInput);
