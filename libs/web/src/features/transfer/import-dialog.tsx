import DoneIcon from '@mui/icons-material/CheckCircleOutlined';
import {
  Button,
  Dialog,
  DialogActions,
  DialogContent,
  DialogTitle,
  Stack,
  Typography,
  useMediaQuery,
} from '@mui/material';
import { type DragEvent, type ReactElement, useId } from 'react';
import type { ContainerModel, ImportReport } from '#core';
import { useLocale, useTexts } from '../../base/language/locale.js';
import { DropZone } from './drop-zone.js';
import { FileSettings } from './file-settings.js';
import { countsOf, ImportStatus } from './import-status.js';
import { ImportTable } from './import-table.js';
import { texts } from './texts.js';
import { type Import, useImport } from './use-import.js';

interface Props {
  readonly container: ContainerModel;
  readonly onClose: () => void;
}

function Done({ report }: { report: ImportReport }): ReactElement {
  const t = useTexts(texts);
  return (
    <Stack role="status" spacing={1} sx={{ alignItems: 'center', py: 4 }}>
      <DoneIcon color="success" sx={{ fontSize: 44 }} />
      <Typography variant="h5" component="p">
        {t('imported', { count: report.created + report.updated })}
      </Typography>
      <Typography color="textSecondary">{countsOf(report, t)}</Typography>
    </Stack>
  );
}

function Buttons({
  preview,
  running,
  report,
  failure,
  imported,
  run,
  stop,
  onClose,
}: Import & Pick<Props, 'onClose'>): ReactElement {
  const t = useTexts(texts);
  if (imported)
    return (
      <Button autoFocus variant="contained" onClick={onClose}>
        {t('close')}
      </Button>
    );
  if (running === 'import') return <Button onClick={stop}>{t('stop')}</Button>;
  const count = report && !report.refused ? report.created + report.updated : 0;
  return (
    <>
      <Button onClick={onClose}>{t('cancel')}</Button>
      {preview && (
        <Button
          variant="contained"
          disabled={Boolean(running ?? failure?.question) || (report && !count)}
          onClick={() => run(report ? 'import' : 'check')}
        >
          {count ? t('importRows', { count }) : t(report ? 'import' : 'check')}
        </Button>
      )}
    </>
  );
}

/** The import wizard: choose a file, see how it is read and what it would do, and import it. */
export function ImportDialog({ container, onClose }: Props): ReactElement {
  const t = useTexts(texts);
  const { say } = useLocale();
  const titleId = useId();
  const isPhone = useMediaQuery((theme) => theme.breakpoints.down('sm'));
  const state = useImport(container);
  const { file, preview, options, report, running, imported, choose, change } = state;
  const importing = running === 'import';
  const showsTable = preview !== undefined && !imported;

  function drop(event: DragEvent): void {
    event.preventDefault();
    const [dropped] = event.dataTransfer.files;
    if (dropped && !importing) choose(dropped);
  }
  function map(column: number, field: string | null): void {
    // A field is filled by one column, so the column that had it is left out.
    const others = Object.entries(options.mapping ?? {}).map(([key, name]) => [
      key,
      name === field ? null : name,
    ]);
    change({ mapping: { ...Object.fromEntries(others), [`#${column + 1}`]: field } });
  }

  return (
    <Dialog
      open
      fullWidth
      fullScreen={isPhone}
      maxWidth={showsTable ? 'lg' : 'sm'}
      aria-labelledby={titleId}
      onClose={(_, reason) => !importing && (reason !== 'backdropClick' || !showsTable) && onClose()}
      onDragOver={(event) => event.preventDefault()}
      onDrop={drop}
      slotProps={{ paper: { sx: { height: showsTable && !isPhone ? 680 : undefined } } }}
    >
      <DialogTitle id={titleId}>{t('title', { title: say(container.title) })}</DialogTitle>
      <DialogContent sx={{ display: 'flex', flexDirection: 'column', gap: 1.5, '& > *': { flexShrink: 0 } }}>
        {imported && report ? (
          <Done report={report} />
        ) : (
          <>
            {file ? <FileSettings {...state} /> : <DropZone container={container} onFile={choose} />}
            <ImportStatus {...state} container={container} />
            {preview && (
              <ImportTable
                container={container}
                preview={preview}
                report={report}
                disabled={importing}
                onMap={map}
              />
            )}
          </>
        )}
      </DialogContent>
      <DialogActions>
        <Buttons {...state} onClose={onClose} />
      </DialogActions>
    </Dialog>
  );
}
