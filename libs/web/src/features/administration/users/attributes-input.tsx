import AddIcon from '@mui/icons-material/AddOutlined';
import { Autocomplete, Box, Button, TextField, Typography } from '@mui/material';
import { type ReactNode, useState } from 'react';
import { boolean, expandRoles, type Field, integer, isObject, type TemporaryRole, text, typeOf } from '#core';
import { useTexts } from '../../../base/language/locale.js';
import type { InputProps } from '../../../base/modules/field-view.js';
import { useModel } from '../../../base/session/context.js';
import { FieldInput } from '../../../parts/fields/field-input.js';
import { attributeFields } from '../roles/attributes.js';
import { inFormOnly } from '../roles/in-form-only.js';
import { useRoles } from '../roles/use-roles.js';
import { useTyped } from '../roles/use-typed.js';
import { ENTRIES, EntryRow } from './entry-row.js';
import { texts } from './texts.js';

/** `4` is a number, but `05021` stays text. */
const itemOf = (item: string): unknown => (String(Number(item)) === item ? Number(item) : item);

function ValueInput({ field, value, onChange, ...rest }: InputProps): ReactNode {
  if (!Array.isArray(value))
    return <FieldInput noCreate field={field} value={value} onChange={onChange} {...rest} />;
  const split = (list: unknown): unknown[] =>
    String(list ?? '')
      .split(',')
      .map((item) => item.trim())
      .filter(Boolean)
      .map(typeOf(field.related?.id ?? field).searchable ? String : itemOf);
  return (
    <FieldInput
      {...rest}
      field={{ ...text(), name: field.name, label: field.label }}
      value={value.join(', ')}
      onChange={(list) => onChange(split(list))}
    />
  );
}

function fieldFor(value: unknown): Field {
  if (value === true || value === false) return boolean();
  return [value].flat().some(Number.isInteger) ? integer() : text();
}

/** Each value gets the input of the field that row rules compare it with, so an employee is picked by name. */
function AttributesInput({ id, value, onChange, readOnly }: InputProps): ReactNode {
  const t = useTexts(texts);
  const model = useModel();
  const roles = useRoles();
  const [added, setAdded] = useState<string>();
  const attributes = isObject(value) ? value : {};
  const known = attributeFields(model, roles);

  const temporary = useTyped<TemporaryRole[]>('temporaryRoles')?.map(({ role }) => role) ?? [];
  const held = expandRoles(
    [...(useTyped<string[]>('roles') ?? []), ...temporary],
    new Map(roles.map((role) => [role.id, role])),
  );
  const needed = attributeFields(
    model,
    roles.filter((role) => held.includes(role.id)),
  );
  // What the user's roles need is listed even while it is empty.
  const names = [...new Set([...needed.keys(), ...Object.keys(attributes)])];
  const missing = [...needed.keys()].filter((name) => (attributes[name] ?? null) === null);

  const add = (name: string | null): void => {
    setAdded(name?.trim() || undefined);
    if (name?.trim()) onChange({ ...attributes, [name.trim()]: attributes[name.trim()] ?? null });
  };
  return (
    <Box role="group" aria-label={t('attributes')} sx={ENTRIES}>
      {names.map((name) => {
        const { [name]: own = null, ...others } = attributes;
        const field = known.get(name) ?? { ...fieldFor(own), name, label: name };
        return (
          <EntryRow key={name} name={name} onRemove={readOnly ? undefined : () => onChange(others)}>
            <Typography noWrap sx={{ pl: 1 }}>
              {name}
            </Typography>
            <ValueInput
              field={{ ...field, required: false }}
              label={name}
              value={own}
              readOnly={readOnly}
              autoFocus={name === added}
              onChange={(next) => onChange({ ...attributes, [name]: next })}
            />
          </EntryRow>
        );
      })}
      {missing.length > 0 && (
        <Typography sx={{ color: 'warning.main', fontSize: 12 }}>
          {t('missingAttributes', { names: missing.join(', ') })}
        </Typography>
      )}
      {added === '' ? (
        <Autocomplete
          freeSolo
          autoSelect
          openOnFocus
          sx={{ width: 240, '& .MuiOutlinedInput-root.MuiInputBase-sizeSmall': { py: 0 } }}
          options={[...known.keys()].filter((name) => !names.includes(name))}
          onChange={(_, name) => add(name)}
          renderInput={(input) => <TextField {...input} autoFocus placeholder={t('attributeName')} />}
        />
      ) : (
        !readOnly && (
          <Button id={id} aria-label={t('addAttribute')} startIcon={<AddIcon />} onClick={() => setAdded('')}>
            {t('addAttribute')}
          </Button>
        )
      )}
    </Box>
  );
}

export default inFormOnly(AttributesInput);
