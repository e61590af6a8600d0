import { Box, Button, Dialog, DialogActions, DialogContent, DialogTitle, Typography } from '@mui/material';
import { Fragment, type ReactNode } from 'react';
import { keysText } from '../../base/keyboard/shortcuts.js';
import { useTexts } from '../../base/language/locale.js';
import type { Item } from './item.js';
import { texts } from './texts.js';

const LIST = {
  display: 'grid',
  gridTemplateColumns: '1fr auto',
  gap: '5px 16px',
  m: 0,
  '& dd': { m: 0, textAlign: 'right', whiteSpace: 'nowrap' },
  '& kbd': {
    ml: 0.5,
    px: 0.75,
    py: '1px',
    font: 'inherit',
    fontSize: 12,
    borderRadius: 1,
    border: 1,
    borderColor: 'divider',
    bgcolor: 'background.default',
  },
} as const;

/** The keys of this Workspace: those of its own buttons, and those that every one has. */
export function ShortcutsDialog({
  items,
  onClose,
}: {
  items: readonly Item[];
  onClose: () => void;
}): ReactNode {
  const t = useTexts(texts);
  const sections: Record<string, string[][]> = {
    [t('toolbar')]: items.flatMap(({ label, shortcut }) => (shortcut ? [[label, shortcut]] : [])),
    [t('keysHeader')]: [
      [t('keySort'), 'Enter'],
      [t('keyMenu'), t('space')],
      [t('keyReorder'), 'Ctrl+←', 'Ctrl+→'],
      [t('keyResize'), 'Shift+←', 'Shift+→'],
    ],
    [t('keysWorkspace')]: [
      [t('keySearch'), '/', 'Alt+S'],
      [t('keyCondition'), 'Alt+C'],
      [t('keyViews'), 'Alt+V'],
      [t('keyOpen'), 'Alt+O'],
      [t('keySave'), 'Ctrl+S'],
      [t('keyClose'), 'Alt+Q'],
      [t('keyPane'), 'F6'],
      [t('keyEscape'), 'Esc'],
    ],
    [t('keysTable')]: [
      [t('keyMove'), '←', '↑', '↓', '→'],
      [t('keyEdit'), 'Enter', 'F2'],
      [t('keyNext'), 'Enter', 'Tab'],
      [t('keyLink'), 'Alt+Enter'],
      [t('keySelect'), t('space')],
      [t('keyRange'), 'Shift+↑', 'Shift+↓'],
      [t('keyAll'), 'Ctrl+A'],
      [t('keyPaste'), 'Ctrl+C', 'Ctrl+V'],
      [t('keyUndo'), 'Ctrl+Z'],
      [t('keyRemoveLine'), 'Ctrl+Delete'],
    ],
  };
  return (
    <Dialog open fullWidth maxWidth="md" onClose={onClose}>
      <DialogTitle>{t('keys')}</DialogTitle>
      <DialogContent tabIndex={0}>
        <Box sx={{ columns: '320px', columnGap: 6 }}>
          {Object.entries(sections).map(([heading, entries]) => (
            <Box key={heading} sx={{ breakInside: 'avoid', pb: 2 }}>
              <Typography component="h3" sx={{ mb: 1, fontWeight: 600 }}>
                {heading}
              </Typography>
              <Box component="dl" sx={LIST}>
                {entries.map(([what, ...keys]) => (
                  <Fragment key={what}>
                    <dt>{what}</dt>
                    <dd>
                      {keys.map((key) => (
                        <kbd key={key}>{keysText(key)}</kbd>
                      ))}
                    </dd>
                  </Fragment>
                ))}
              </Box>
            </Box>
          ))}
        </Box>
      </DialogContent>
      <DialogActions>
        <Button onClick={onClose}>{t('close')}</Button>
      </DialogActions>
    </Dialog>
  );
}
