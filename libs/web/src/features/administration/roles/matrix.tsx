import { Box, Button, Typography } from '@mui/material';
import { type ReactNode, useState } from 'react';
import { ADMIN, type ContainerModel, expandRoles, type Grant, type Level, lowerOf } from '#core';
import { useLocale, useTexts } from '../../../base/language/locale.js';
import type { InputProps } from '../../../base/modules/field-view.js';
import { useModel } from '../../../base/session/context.js';
import { attributeFields } from './attributes.js';
import { commonLevel, grantable, grantsOn, withGrants, withLevel } from './grant-edits.js';
import { GrantRow, MATRIX_ROW } from './grant-row.js';
import { inFormOnly } from './in-form-only.js';
import { LevelSwitch } from './level-switch.js';
import { texts } from './texts.js';
import { useRoles } from './use-roles.js';
import { useTyped } from './use-typed.js';

const FRAME = {
  containerType: 'inline-size',
  border: 1,
  borderColor: 'divider',
  borderRadius: '6px',
  overflow: 'hidden',
};

/** A role's grants: a row for each container, which opens into its rule and its parts. */
function Matrix({ value, onChange, readOnly }: InputProps): ReactNode {
  const t = useTexts(texts);
  const { say } = useLocale();
  const model = useModel();
  const roles = useRoles();
  const [open, setOpen] = useState<string>();
  const included = expandRoles(
    useTyped<string[]>('includes') ?? [],
    new Map(roles.map((role) => [role.id, role])),
  );
  if (useTyped<string>('id') === ADMIN || included.includes(ADMIN))
    return <Typography sx={{ ...FRAME, p: 2 }}>{t('adminHasAll')}</Typography>;

  const grants = Array.isArray(value) ? (value as Grant[]) : [];
  const containers = grantable(model, say);
  const attributes = [...attributeFields(model, roles).keys(), 'username'];
  const orphans = new Set(
    grants
      .map(({ container }) => container)
      .filter((name) => !containers.some((known) => known.name === name)),
  );

  function rows(container: ContainerModel): ReactNode {
    const { name } = container;
    const own = grantsOn(grants, name);
    const set = (next: Grant[]): void => onChange(withGrants(grants, name, next));
    const givers = roles.filter(
      (role) =>
        included.includes(role.id) && grantsOn(role.grants, name).some(({ level }) => level !== 'HIDE'),
    );
    const add = (): void => {
      set([...own, { container: name, level: 'HIDE' }]);
      setOpen(`${name} ${own.length}`);
    };
    return own.map((grant, index) => {
      const key = `${name} ${index}`;
      const change = (next: Grant): void => set(own.with(index, next));
      return (
        <GrantRow
          key={key}
          container={container}
          grant={grant}
          attributes={attributes}
          title={index ? `${say(container.title)} (${index + 1})` : say(container.title)}
          note={
            givers.length && !index
              ? t('alsoFrom', { roles: givers.map(({ id }) => id).join(', ') })
              : undefined
          }
          open={open === key}
          onToggle={() => setOpen(open === key ? undefined : key)}
          edit={readOnly ? undefined : { change, add, remove: () => set(own.toSpliced(index, 1)) }}
        />
      );
    });
  }

  // Apart, so that "edit everything" does not quietly include the users and their roles.
  return [false, true].map((system) => {
    const part = containers.filter(({ definition }) => Boolean(definition.system) === system);
    const title = t(system ? 'allAdministration' : 'allContainers');
    const setAll = (wanted: Level): void =>
      onChange(
        part.reduce((all, container) => {
          const level = container.definition.system === 'log' ? lowerOf(wanted, 'READ') : wanted;
          return withGrants(
            all,
            container.name,
            grantsOn(all, container.name).map((grant) => withLevel(container, grant, level)),
          );
        }, grants),
      );
    return (
      <Box key={title} sx={{ ...FRAME, mb: 1.5 }}>
        <Box sx={{ ...MATRIX_ROW, minHeight: 36, bgcolor: 'background.default' }}>
          <Box sx={{ pl: 1.5, fontWeight: 600 }}>{title}</Box>
          <LevelSwitch
            label={title}
            value={commonLevel(part.flatMap(({ name }) => grantsOn(grants, name).map(({ level }) => level)))}
            onChange={readOnly ? undefined : setAll}
          />
        </Box>
        {part.map(rows)}
        {!system &&
          [...orphans].map((name) => (
            <Typography
              key={name}
              role="status"
              sx={{ px: 1.5, color: 'warning.main', borderTop: 1, borderColor: 'divider' }}
            >
              {t('orphanGrant', { name })}
              {!readOnly && (
                <Button color="error" onClick={() => onChange(withGrants(grants, name, []))}>
                  {t('removeGrant')}
                </Button>
              )}
            </Typography>
          ))}
      </Box>
    );
  });
}

export default inFormOnly(Matrix);
