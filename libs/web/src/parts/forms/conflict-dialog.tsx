import {
  Button,
  DialogActions,
  DialogContent,
  FormControlLabel,
  Radio,
  Table,
  TableBody,
  TableCell,
  TableHead,
  TableRow,
  Typography,
} from '@mui/material';
import { type ReactNode, useEffect, useState } from 'react';
import type { Conflict } from '#client';
import { useLocale, useTexts } from '../../base/language/locale.js';
import type { ViewProps } from '../../base/modules/web-module.js';
import { cellText } from '../fields/cell-text.js';
import { lineDetail, lineName } from './line-text.js';
import { texts } from './texts.js';

const SIDES = ['theirs', 'yours'] as const;

/** Theirs and yours, field by field. What the user typed is chosen unless they say otherwise. */
export default function ConflictDialog({
  params,
  view,
}: ViewProps<{ conflicts: readonly Conflict[] }, string[]>): ReactNode {
  const t = useTexts(texts);
  const locale = useLocale();
  const [yielded, setYielded] = useState<string[]>([]);
  useEffect(() => view.title.set(t('conflictTitle')), [view, t]);

  const nameOf = ({ container, field, theirs, yours }: Conflict): string =>
    [container.owner && lineName(container, theirs ?? yours ?? {}, locale), field && locale.say(field.label)]
      .filter(Boolean)
      .join(': ');
  const valueOf = ({ container, field, ...sides }: Conflict, side: (typeof SIDES)[number]): string => {
    const record = sides[side];
    if (!record) return t('deleted');
    return (field ? cellText(field, record, locale) : lineDetail(container, record, locale)) || t('empty');
  };
  const choose = (path: string, theirs: boolean): void =>
    setYielded([...yielded.filter((other) => other !== path), ...(theirs ? [path] : [])]);

  return (
    <>
      <DialogContent>
        <Typography sx={{ mb: 1.5, color: 'text.secondary' }}>{t('conflictDetail')}</Typography>
        <Table size="small" sx={{ tableLayout: 'fixed', overflowWrap: 'anywhere' }}>
          <TableHead>
            <TableRow>
              <TableCell sx={{ width: '26%' }}>{t('field')}</TableCell>
              {SIDES.map((side) => (
                <TableCell key={side}>{t(side)}</TableCell>
              ))}
            </TableRow>
          </TableHead>
          <TableBody>
            {params.conflicts.map((conflict) => (
              <TableRow key={conflict.path}>
                <TableCell component="th" scope="row">
                  {nameOf(conflict)}
                </TableCell>
                {SIDES.map((side) => (
                  <TableCell key={side}>
                    <FormControlLabel
                      name={conflict.path}
                      label={valueOf(conflict, side)}
                      control={<Radio />}
                      checked={yielded.includes(conflict.path) === (side === 'theirs')}
                      onChange={() => choose(conflict.path, side === 'theirs')}
                    />
                  </TableCell>
                ))}
              </TableRow>
            ))}
          </TableBody>
        </Table>
      </DialogContent>
      <DialogActions>
        <Button color="secondary" onClick={() => view.close()}>
          {t('stay')}
        </Button>
        {/* No automatic focus: an Enter that was meant for the form must not overwrite a colleague's work. */}
        <Button variant="contained" onClick={() => view.close(yielded)}>
          {t('save')}
        </Button>
      </DialogActions>
    </>
  );
}
