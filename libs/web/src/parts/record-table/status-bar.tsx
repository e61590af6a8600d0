import ColumnsIcon from '@mui/icons-material/ViewColumnOutlined';
import { Box, Button } from '@mui/material';
import type { ReactNode } from 'react';
import type { RowEdits } from '#client';
import { useLocale, useTexts } from '../../base/language/locale.js';
import { reasonOf } from '../../base/notifications/notifier.js';
import type { Selection } from '../table-state/use-selection.js';
import { texts } from './texts.js';
import { useRefusedRowNames } from './use-refused-row-names.js';

interface StatusBarProps {
  readonly total: number | undefined;
  readonly selection: Selection | undefined;
  readonly edits: RowEdits | undefined;
  /** Why some of the rows on the screen are missing or old. */
  readonly error: unknown;
  readonly onRetry: () => void;
  readonly onColumns: (anchor: HTMLElement) => void;
  readonly children?: ReactNode;
}

const BAR = {
  display: 'flex',
  alignItems: 'center',
  gap: 1,
  flex: 'none',
  height: 28,
  pl: 1.5,
  pr: 0.5,
  overflow: 'auto hidden',
  scrollbarWidth: 'none',
  whiteSpace: 'nowrap',
  fontSize: 12,
  color: 'text.secondary',
  borderTop: 1,
  borderColor: 'divider',
  '& button': { flex: 'none', minHeight: 0, height: 24, fontSize: 12 },
} as const;

export function StatusBar({
  total,
  selection,
  edits,
  error,
  onRetry,
  onColumns,
  children,
}: StatusBarProps): ReactNode {
  const t = useTexts(texts);
  const { say } = useLocale();
  const nameRefused = useRefusedRowNames();
  const refused = edits?.refused.length ?? 0;
  const problem = (message: string, caption: string, mend: () => void): ReactNode => (
    <>
      <Box component="span" sx={{ color: 'error.main' }}>
        {message}
      </Box>
      <Button onClick={mend}>{caption}</Button>
    </>
  );
  return (
    <Box sx={BAR}>
      <span role="status">
        {total !== undefined && t('rows', { count: total })}
        {selection?.count ? ` · ${t('selected', { count: selection.count })}` : ''}
      </span>
      {selection !== undefined && selection.count > 0 && (
        <>
          {total !== undefined && selection.count < total && (
            <Button onClick={selection.selectAll}>{t('selectMatching', { count: total })}</Button>
          )}
          <Button onClick={selection.clear}>{t('clearSelection')}</Button>
        </>
      )}
      {edits && refused > 0 && (
        <>
          {problem(
            `${t('unsaved', { count: refused })}: ${nameRefused(edits)}`,
            t('saveAgain'),
            () => void edits.saveAll(),
          )}
          <Button onClick={() => edits.discard()}>{t('discard')}</Button>
        </>
      )}
      {error !== undefined && problem(say(reasonOf(error)), t('retry'), onRetry)}
      <Box sx={{ flex: 1 }} />
      <Button
        color="inherit"
        startIcon={<ColumnsIcon />}
        aria-haspopup="menu"
        onClick={(event) => onColumns(event.currentTarget)}
      >
        {t('columns')}
      </Button>
      {children}
    </Box>
  );
}
