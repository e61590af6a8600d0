import { Alert, Box, Table, TableBody, TableCell, TableRow } from '@mui/material';
import { useQuery } from '@tanstack/react-query';
import { Fragment, type ReactNode, useState } from 'react';
import {
  choice,
  type ContainerModel,
  type Explanation,
  type FieldModel,
  type Reason,
  timestamp,
  users,
  type Verdict,
} from '#core';
import { useLocale, useTexts } from '../../../base/language/locale.js';
import { useApi, useModel } from '../../../base/session/context.js';
import { Failure, Loading } from '../../../base/states/states.js';
import { FieldInput } from '../../../parts/fields/field-input.js';
import { Labelled } from '../../../parts/fields/labelled.js';
import { termsOf } from '../../../parts/filters/terms.js';
import { useWords } from '../../../parts/filters/use-words.js';
import type { TabProps } from '../../../parts/tabs/tab.js';
import { referenceTo } from '../roles/attributes.js';
import { grantable, PART_KINDS } from '../roles/grant-edits.js';
import { LevelBadge } from '../roles/level-switch.js';
import { usePartLabel } from '../roles/use-part-label.js';
import { texts } from './texts.js';

const HEADING = { fontWeight: 600, bgcolor: 'background.default' };

function Verdicts({
  container,
  explanation,
}: {
  container: ContainerModel;
  explanation: Explanation;
}): ReactNode {
  const t = useTexts(texts);
  const { say, format } = useLocale();
  const labelOf = usePartLabel(container);
  const { unused, barred } = explanation;
  const all = [explanation, ...PART_KINDS.flatMap((kind) => Object.values(explanation[kind]))].flatMap(
    ({ because }) => because,
  );
  const rules = new Map([...all, ...unused].map(({ rows }) => [JSON.stringify(rows), rows ?? {}]));
  const words = useWords(container, [...rules.values()].flatMap(termsOf));

  function sayReason({ role, through, until, rows }: Reason): string {
    const notes = [
      through && t('through', { role: through }),
      until && t('untilTime', { time: format(timestamp(), until) }),
      rows && words.filter(rows),
    ].filter(Boolean);
    return notes.length ? `${role} (${notes.join(', ')})` : role;
  }
  const row = (
    key: string,
    label: string,
    { level, because, limit }: Verdict,
    isAction?: boolean,
  ): ReactNode => (
    <TableRow key={key} hover>
      <TableCell component="th" scope="row" sx={{ width: '25%', fontWeight: key ? undefined : 600 }}>
        {label}
      </TableCell>
      <TableCell sx={{ width: 80 }}>
        <LevelBadge level={level} isAction={isAction} />
      </TableCell>
      <TableCell sx={{ color: 'text.secondary' }}>
        {level === 'HIDE'
          ? t(limit ?? 'noRoleGives')
          : [...new Set(because.map(sayReason)), ...(limit ? [t(limit)] : [])].join(' · ')}
      </TableCell>
    </TableRow>
  );
  return (
    <>
      {barred && <Alert severity="warning">{t('cannotSignIn', { why: t(barred) })}</Alert>}
      {unused.map((reason, index) => (
        <Alert key={index} severity={reason.why === 'otherRows' ? 'info' : 'warning'}>
          {t(reason.why, { grant: sayReason(reason), level: t(reason.level) })}
        </Alert>
      ))}
      <Table aria-label={t('why')}>
        <TableBody>
          {row('', say(container.title), explanation)}
          {explanation.level !== 'HIDE' &&
            PART_KINDS.map((kind) => (
              <Fragment key={kind}>
                <TableRow>
                  <TableCell colSpan={3} sx={HEADING}>
                    {t(kind)}
                  </TableCell>
                </TableRow>
                {Object.entries(explanation[kind]).map(([name, verdict]) =>
                  row(name, labelOf(kind, name), verdict, kind === 'actions'),
                )}
              </Fragment>
            ))}
        </TableBody>
      </Table>
    </>
  );
}

/** For the active user, a container and perhaps a record: the level of each part, and the role that gave it. */
export function Why({ record: user }: TabProps<typeof users>): ReactNode {
  const t = useTexts(texts);
  const api = useApi();
  const model = useModel();
  const containers = grantable(model, useLocale().say);
  const [name, setName] = useState<unknown>(containers[0]?.name);
  const [record, setRecord] = useState<unknown>(null);
  const container = containers.find((known) => known.name === name);
  const id = typeof record === 'object' ? undefined : record;
  const query = { user: user.id, container: container?.name, id };
  const { data, error, refetch } = useQuery({
    queryKey: [users.name, 'why', query],
    queryFn: () => api.request<Explanation>('GET', '/access/explain', { query }),
    enabled: container !== undefined,
    gcTime: 0,
  });
  const choices = Object.fromEntries(containers.map((known) => [known.name, known.title]));
  const picker: FieldModel = { ...choice(choices), name: 'container', label: t('container') };
  const pick = (next: unknown): void => {
    setName(next);
    setRecord(null);
  };
  return (
    <Box sx={{ display: 'grid', gridTemplateColumns: 'minmax(0, 1fr)', gap: 1, maxWidth: 960 }}>
      <Box sx={{ display: 'grid', gridTemplateColumns: 'repeat(auto-fit, minmax(140px, 280px))', gap: 1.5 }}>
        <Labelled label={t('container')}>
          {(link) => <FieldInput {...link} field={picker} value={name} onChange={pick} />}
        </Labelled>
        {container && (
          <Labelled label={t('record')} help={id === undefined ? t('anyRecord') : undefined}>
            {(link) => (
              <FieldInput
                key={container.name}
                {...link}
                noCreate
                field={referenceTo(container, t('record'))}
                value={record}
                onChange={setRecord}
              />
            )}
          </Labelled>
        )}
      </Box>
      {container &&
        (data ? (
          <Verdicts container={container} explanation={data} />
        ) : error ? (
          <Failure error={error} retry={refetch} />
        ) : (
          <Loading />
        ))}
    </Box>
  );
}
