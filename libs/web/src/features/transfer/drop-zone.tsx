import UploadIcon from '@mui/icons-material/UploadFileOutlined';
import { Box, Button, type ButtonProps, Stack, Typography } from '@mui/material';
import { type ReactElement, useRef } from 'react';
import type { ContainerModel } from '#core';
import { useLocale, useTexts } from '../../base/language/locale.js';
import { useApi } from '../../base/session/context.js';
import { texts } from './texts.js';
import { useDownload } from './use-download.js';

interface ChooserProps {
  readonly onFile: (file: File) => void;
}

export function FileButton({ onFile, ...button }: ChooserProps & ButtonProps): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button {...button} onClick={() => input.current?.click()} />
      <input
        ref={input}
        hidden
        type="file"
        accept=".xlsx,.xlsm,.xls,.csv,.tsv,.txt"
        onChange={({ target }) => {
          const [file] = target.files ?? [];
          // Otherwise choosing the same file again, corrected, would go unnoticed.
          target.value = '';
          if (file) onFile(file);
        }}
      />
    </>
  );
}

interface Props extends ChooserProps {
  readonly container: ContainerModel;
}

/** The first step: choose a file, or fetch an empty one to fill in. */
export function DropZone({ container, onFile }: Props): ReactElement {
  const t = useTexts(texts);
  const api = useApi();
  const { say, locale } = useLocale();
  const download = useDownload();
  const template = (format: string): Promise<Response> =>
    api.send('GET', '/import/template', {
      query: { container: container.name, format, locale, labels: true },
    });
  return (
    <>
      <Stack
        spacing={1.5}
        sx={{
          alignItems: 'center',
          textAlign: 'center',
          px: 3,
          py: 5,
          border: '1.5px dashed',
          borderColor: 'divider',
          borderRadius: 1.5,
          bgcolor: 'background.default',
        }}
      >
        <UploadIcon color="primary" sx={{ fontSize: 40 }} />
        <Typography variant="subtitle1" component="p">
          {t('drop')}
        </Typography>
        <FileButton autoFocus variant="contained" onFile={onFile}>
          {t('choose')}
        </FileButton>
        <Typography color="textSecondary" sx={{ maxWidth: 400 }}>
          {t('dropHint')}
        </Typography>
      </Stack>
      <Box sx={{ display: 'flex', alignItems: 'center', gap: 0.5, color: 'text.secondary' }}>
        <Typography>{t('template')}</Typography>
        {(['xlsx', 'csv'] as const).map((format) => (
          <Button
            key={format}
            onClick={() => void download.start(`${say(container.title)}.${format}`, template(format))}
          >
            {t(format)}
          </Button>
        ))}
      </Box>
    </>
  );
}
