import FileIcon from '@mui/icons-material/DescriptionOutlined';
import { Box, Select, Typography } from '@mui/material';
import { type ReactElement, useId } from 'react';
import { useTexts } from '../../base/language/locale.js';
import { FileButton } from './drop-zone.js';
import { texts } from './texts.js';
import type { Import } from './use-import.js';

const ENCODINGS = {
  'utf-8': 'UTF-8',
  'utf-16le': 'UTF-16',
  'windows-1252': 'Windows-1252',
  'windows-1251': 'Windows-1251',
  'windows-1250': 'Windows-1250',
};
const HEADER_ROWS = Array.from({ length: 20 }, (_, index) => String(index + 1));

interface SettingProps {
  readonly label: string;
  readonly value: string | undefined;
  readonly choices: readonly (readonly [value: string, label: string])[];
  readonly disabled: boolean;
  readonly onChange: (value: string) => void;
}

/** A setting without a value does not apply to the file, and is not shown. */
function Setting({ label, value, choices, disabled, onChange }: SettingProps): ReactElement | null {
  const id = useId();
  if (value === undefined) return null;
  const all = choices.some(([known]) => known === value) ? choices : [...choices, [value, value]];
  return (
    <Box
      sx={{
        display: 'flex',
        flexDirection: { xs: 'column', sm: 'row' },
        alignItems: { sm: 'center' },
        columnGap: 0.75,
        flex: { xs: '1 1 25%', sm: 'none' },
        minWidth: 0,
      }}
    >
      <Typography component="label" htmlFor={id} color="textSecondary">
        {label}
      </Typography>
      <Select
        native
        id={id}
        value={value}
        disabled={disabled}
        onChange={({ target }) => onChange(target.value)}
        sx={{ maxWidth: 200 }}
      >
        {all.map(([choice, text]) => (
          <option key={choice} value={choice}>
            {text}
          </option>
        ))}
      </Select>
    </Box>
  );
}

/** The file, and how it is being read. */
export function FileSettings({ file, preview, options, running, choose, change }: Import): ReactElement {
  const t = useTexts(texts);
  const disabled = running === 'import';
  const plain = (values: readonly string[] = []): [string, string][] => values.map((value) => [value, value]);
  const settings = {
    sheet: plain(preview?.sheets),
    encoding: Object.entries(ENCODINGS),
    delimiter: Object.entries({ ',': t('comma'), ';': t('semicolon'), '\t': t('tab'), '|': t('bar') }),
    headerRow: plain(HEADER_ROWS),
    decimal: Object.entries({ point: '1,234.56', comma: '1.234,56' }),
    dateOrder: Object.entries({ dmy: t('dayFirst'), mdy: t('monthFirst') }),
  };
  type Name = keyof typeof settings;
  function set(name: Name, value: string): void {
    // Other columns need another mapping, and another sheet has its header elsewhere.
    const stale = {
      sheet: { mapping: undefined, headerRow: undefined },
      delimiter: { mapping: undefined },
      headerRow: { mapping: undefined },
    };
    change({ ...stale[name as keyof typeof stale], [name]: name === 'headerRow' ? Number(value) : value });
  }
  const values = { ...preview, ...options } as Record<Name, string | number | undefined>;
  return (
    <Box
      sx={{ display: 'flex', flexWrap: 'wrap', alignItems: 'center', columnGap: { xs: 1, sm: 2 }, rowGap: 1 }}
    >
      <Box
        sx={{
          display: 'flex',
          alignItems: 'center',
          gap: 1,
          minWidth: 0,
          mr: 'auto',
          width: { xs: '100%', sm: 'auto' },
        }}
      >
        <FileIcon fontSize="small" color="action" />
        <Typography noWrap sx={{ fontWeight: 600 }}>
          {file?.name}
        </Typography>
        <FileButton onFile={choose} disabled={disabled} sx={{ flex: 'none' }}>
          {t('anotherFile')}
        </FileButton>
      </Box>
      {(Object.keys(settings) as Name[]).map((name) => (
        <Setting
          key={name}
          label={t(name)}
          value={(values[name] ?? preview?.[name as 'sheet'])?.toString()}
          choices={settings[name]}
          disabled={disabled}
          onChange={(value) => set(name, value)}
        />
      ))}
    </Box>
  );
}
