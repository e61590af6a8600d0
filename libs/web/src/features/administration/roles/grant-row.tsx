import AddIcon from '@mui/icons-material/AddOutlined';
import ChevronIcon from '@mui/icons-material/ChevronRightOutlined';
import { Box, Button, Typography } from '@mui/material';
import type { ReactNode } from 'react';
import {
  type ContainerModel,
  type Grant,
  grantProblem,
  partLevel,
  rightsFrom,
  unfillableFields,
} from '#core';
import { useLocale, useTexts } from '../../../base/language/locale.js';
import { useModel } from '../../../base/session/context.js';
import { FilterEditor } from '../../../parts/filters/filter-editor.js';
import { termsOf } from '../../../parts/filters/terms.js';
import { useWords } from '../../../parts/filters/use-words.js';
import { PART_KINDS, shownLevel, withLevel, withRows } from './grant-edits.js';
import { GrantParts } from './grant-parts.js';
import { LevelSwitch } from './level-switch.js';
import { texts } from './texts.js';
import { usePartLabel } from './use-part-label.js';

export const MATRIX_ROW = {
  display: 'grid',
  gridTemplateColumns: 'minmax(0, 220px) auto minmax(0, 1fr)',
  alignItems: 'center',
  columnGap: 2,
  minHeight: 32,
  pr: 1,
  '@container (max-width: 560px)': {
    gridTemplateColumns: 'minmax(0, 1fr) auto',
    columnGap: 1,
    '& > p': { gridColumn: '1 / -1', pl: 4, whiteSpace: 'normal' },
  },
} as const;

interface GrantRowProps {
  readonly container: ContainerModel;
  readonly grant: Grant;
  readonly title: string;
  /** What included roles give on this container. */
  readonly note?: string;
  readonly attributes: readonly string[];
  readonly open: boolean;
  readonly onToggle: () => void;
  /** Absent where the matrix is read-only. */
  readonly edit?: { change(grant: Grant): void; add(): void; remove(): void };
}

function useSummary(container: ContainerModel, grant: Grant): string[] {
  const t = useTexts(texts);
  const labelOf = usePartLabel(container);
  const rows = useWords(container, termsOf(grant.rows ?? {})).filter(grant.rows ?? {});
  if (grant.level === 'HIDE') return [];
  const named = PART_KINDS.flatMap((kind) =>
    Object.keys(grant[kind] ?? {}).map((name) => {
      const level = shownLevel(grant, kind, name);
      return {
        label: labelOf(kind, name),
        as: kind === 'actions' && level === 'EDIT' ? ('allow' as const) : level,
      };
    }),
  );
  const groups = (['HIDE', 'READ', 'allow'] as const).map((as) => {
    const labels = named.filter((part) => part.as === as).map(({ label }) => label);
    return labels.length ? `${t(as)}: ${labels.join(', ')}` : '';
  });
  return [rows, ...groups];
}

function useWarning(container: ContainerModel, grant: Grant): string | undefined {
  const t = useTexts(texts);
  const { say } = useLocale();
  const model = useModel();
  const problem = grantProblem(model, grant);
  if (problem) return t('voidGrant', { problem: say(problem) });
  if (partLevel(grant, 'actions', 'create') !== 'EDIT') return undefined;
  const fields = unfillableFields(container, rightsFrom(container, [grant]).fields);
  return fields.length
    ? t('cannotCreate', { fields: fields.map(({ label }) => say(label)).join(', ') })
    : undefined;
}

/** One grant: its level, and when opened its row rule, fields, tabs and actions. */
export function GrantRow({
  container,
  grant,
  title,
  note,
  attributes,
  open,
  onToggle,
  edit,
}: GrantRowProps): ReactNode {
  const t = useTexts(texts);
  const summary = [...useSummary(container, grant), note].filter(Boolean).join(' · ');
  const warning = useWarning(container, grant);
  const parts = { container, grant, onChange: edit?.change };
  return (
    <Box role="group" aria-label={title} sx={{ borderTop: 1, borderColor: 'divider' }}>
      <Box sx={{ ...MATRIX_ROW, bgcolor: open ? 'action.selected' : undefined }}>
        <Button
          color="inherit"
          aria-expanded={open}
          onClick={onToggle}
          startIcon={<ChevronIcon sx={{ rotate: open ? '90deg' : undefined, color: 'text.secondary' }} />}
          sx={{ justifyContent: 'start', textAlign: 'start', lineHeight: 1.3 }}
        >
          {title}
        </Button>
        <LevelSwitch
          label={title}
          value={grant.level}
          possible={container.definition.system === 'log' ? ['HIDE', 'READ'] : undefined}
          onChange={edit && ((level) => edit.change(withLevel(container, grant, level)))}
        />
        {summary && (
          <Typography noWrap title={summary} sx={{ color: 'text.secondary', fontSize: 12 }}>
            {summary}
          </Typography>
        )}
      </Box>
      {warning && (
        <Typography role="status" sx={{ px: 4, py: 0.5, color: 'warning.main' }}>
          {warning}
        </Typography>
      )}
      {open && (
        <Box sx={{ display: 'grid', gridTemplateColumns: 'minmax(0, 1fr)', gap: 1.5, p: 1.5, pl: { sm: 4 } }}>
          <Box sx={{ display: 'flex', flexWrap: 'wrap', alignItems: 'center', gap: 1 }}>
            <Typography sx={{ fontWeight: 600 }}>
              {t(Object.keys(grant.rows ?? {}).length ? 'onlyRows' : 'allRows')}
            </Typography>
            <FilterEditor
              container={container}
              value={grant.rows ?? {}}
              userAttributes={attributes}
              readOnly={!edit}
              onChange={(rows) => edit?.change(withRows(grant, rows))}
            />
            {edit && (
              <Box sx={{ ml: 'auto' }}>
                <Button startIcon={<AddIcon />} title={t('addGrantHint')} onClick={edit.add}>
                  {t('addGrant')}
                </Button>
                <Button color="error" onClick={edit.remove}>
                  {t('removeGrant')}
                </Button>
              </Box>
            )}
          </Box>
          <Box
            sx={{
              display: 'flex',
              flexWrap: 'wrap',
              gap: '16px 32px',
              '& > *': { flex: '1 1 290px', minWidth: 0 },
              '& > :first-of-type': { flexGrow: 3, flexBasis: 640 },
            }}
          >
            <GrantParts kind="fields" {...parts} />
            <Box
              sx={{ display: 'grid', gridTemplateColumns: 'minmax(0, 1fr)', gap: 2, alignContent: 'start' }}
            >
              <GrantParts kind="actions" {...parts} />
              <GrantParts kind="tabs" {...parts} />
            </Box>
          </Box>
        </Box>
      )}
    </Box>
  );
}
