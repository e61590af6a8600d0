import CheckedIcon from '@mui/icons-material/CheckBoxOutlined';
import UncheckedIcon from '@mui/icons-material/CheckBoxOutlineBlankOutlined';
import CsvIcon from '@mui/icons-material/DescriptionOutlined';
import XlsxIcon from '@mui/icons-material/GridOnOutlined';
import { CircularProgress, Divider, ListItemIcon, Menu, MenuItem } from '@mui/material';
import type { ReactElement } from 'react';
import { type ContainerModel, type FileFormat, wallClock } from '#core';
import { useLocale, useTexts } from '../../base/language/locale.js';
import { usePreference } from '../../base/preferences/preferences.js';
import { useApi } from '../../base/session/context.js';
import { texts } from './texts.js';
import { useDownload } from './use-download.js';

const FORMATS = [
  ['xlsx', XlsxIcon],
  ['csv', CsvIcon],
] as const;

interface Props {
  readonly container: ContainerModel;
  readonly filter: unknown;
  readonly sort: unknown;
  readonly columns: readonly string[];
  readonly anchor: HTMLElement | null | undefined;
  readonly onClose: () => void;
}

/** Exports every row of the view, with its columns and in its order. */
export function ExportMenu({ container, filter, sort, columns, anchor, onClose }: Props): ReactElement {
  const t = useTexts(texts);
  const api = useApi();
  const { say, locale, timeZone } = useLocale();
  const download = useDownload();
  const [settings, setSettings] = usePreference('export', { labels: true, allColumns: false });
  const nameOf = (format: FileFormat): string =>
    `${say(container.title)} ${wallClock(Date.now(), timeZone).slice(0, 10)}.${format}`;

  async function save(format: FileFormat): Promise<void> {
    // With the id, a file that comes back updates its records instead of doubling them.
    const shown = columns.includes('id') ? columns : ['id', ...columns];
    const query = {
      format,
      filter,
      sort,
      locale,
      labels: settings.labels,
      columns: settings.allColumns ? undefined : shown,
    };
    if (await download.start(nameOf(format), api.send('GET', `/${container.name}/export`, { query })))
      onClose();
  }

  return (
    <Menu open anchorEl={anchor} onClose={onClose} slotProps={{ list: { 'aria-label': t('export') } }}>
      {FORMATS.map(([format, Icon]) => (
        <MenuItem key={format} disabled={download.pending !== undefined} onClick={() => void save(format)}>
          <ListItemIcon>
            {download.pending === nameOf(format) ? (
              <CircularProgress size={16} aria-label={t('export')} />
            ) : (
              <Icon fontSize="small" />
            )}
          </ListItemIcon>
          {t(format)}
        </MenuItem>
      ))}
      <Divider />
      {(['labels', 'allColumns'] as const).map((name) => (
        <MenuItem
          key={name}
          role="menuitemcheckbox"
          aria-checked={settings[name]}
          onClick={() => setSettings({ ...settings, [name]: !settings[name] })}
        >
          <ListItemIcon>
            {settings[name] ? (
              <CheckedIcon fontSize="small" color="primary" />
            ) : (
              <UncheckedIcon fontSize="small" />
            )}
          </ListItemIcon>
          {t(name)}
        </MenuItem>
      ))}
    </Menu>
  );
}
