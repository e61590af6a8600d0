import SearchOutlined from '@mui/icons-material/SearchOutlined';
import { Box, Dialog, InputBase, styled, Typography } from '@mui/material';
import { type KeyboardEvent, type ReactNode, useEffect, useId, useState } from 'react';
import { flushSync } from 'react-dom';
import { useTexts } from '../../base/language/locale.js';
import { texts } from './texts.js';
import { type Choice, useSections } from './use-sections.js';

const Option = styled('div')(({ theme: { palette } }) => ({
  display: 'flex',
  alignItems: 'center',
  gap: 10,
  minHeight: 32,
  padding: '0 10px',
  borderRadius: 6,
  cursor: 'pointer',
  scrollMargin: 32,
  '& svg': { color: palette.text.secondary },
  '&[aria-selected=true]': { background: palette.action.selected },
}));

/** Finds workspaces, the actions of the one in front, and records. */
export function Palette({ onClose }: { onClose: () => void }): ReactNode {
  const t = useTexts(texts);
  const id = useId();
  const [search, setSearch] = useState('');
  const [wanted, setWanted] = useState(0);
  const { sections, searching } = useSections(search);
  const choices = sections.flatMap((section) => section.choices);
  const at = Math.min(wanted, choices.length - 1);
  useEffect(
    () => void document.getElementById(`${id}-${at}`)?.scrollIntoView({ block: 'nearest' }),
    [id, at],
  );

  function choose(choice: Choice | undefined): void {
    if (!choice) return;
    // Closing gives the focus back, which must happen before the choice moves it.
    flushSync(onClose);
    choice.run();
  }

  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.nativeEvent.isComposing || (!step && event.key !== 'Enter')) return;
    event.preventDefault();
    if (!step) choose(choices[at]);
    else if (choices.length) setWanted((at + step + choices.length) % choices.length);
  }

  return (
    <Dialog
      open
      fullWidth
      onClose={onClose}
      transitionDuration={0}
      slotProps={{
        container: { sx: { alignItems: 'flex-start', pt: { sm: '8vh' } } },
        paper: { 'aria-label': t('title'), 'aria-labelledby': undefined },
      }}
    >
      <InputBase
        autoFocus
        value={search}
        placeholder={t('search')}
        onKeyDown={onKeyDown}
        onChange={({ target }) => {
          setSearch(target.value);
          setWanted(0);
        }}
        startAdornment={<SearchOutlined sx={{ mr: 1.25, color: 'text.secondary' }} />}
        inputProps={{
          role: 'combobox',
          autoComplete: 'off',
          'aria-label': t('search'),
          'aria-expanded': choices.length > 0,
          'aria-controls': id,
          'aria-activedescendant': at < 0 ? undefined : `${id}-${at}`,
        }}
        sx={{ px: 2, py: 1.25, fontSize: 15, borderBottom: 1, borderColor: 'divider' }}
      />
      <Box
        id={id}
        role="listbox"
        aria-label={t('title')}
        hidden={at < 0}
        sx={{ p: 1, maxHeight: 440, overflowY: 'auto' }}
      >
        {sections.map((section, index) => (
          <div key={index} role="group" aria-label={section.title}>
            <Typography
              aria-hidden
              variant="overline"
              component="div"
              sx={{ px: 1.25, pt: 0.5, color: 'text.secondary' }}
            >
              {section.title}
            </Typography>
            {section.choices.map((choice) => {
              const place = choices.indexOf(choice);
              return (
                <Option
                  key={place}
                  id={`${id}-${place}`}
                  role="option"
                  aria-selected={place === at}
                  onMouseMove={() => setWanted(place)}
                  onClick={() => choose(choice)}
                >
                  {choice.icon && <choice.icon fontSize="small" />}
                  <Typography noWrap>{choice.title}</Typography>
                  <Typography noWrap sx={{ flex: 1, textAlign: 'right', color: 'text.secondary' }}>
                    {choice.hint}
                  </Typography>
                </Option>
              );
            })}
          </div>
        ))}
      </Box>
      {at < 0 && (
        <Typography role="status" sx={{ p: 2.25, color: 'text.secondary' }}>
          {t(searching ? 'searching' : 'nothing')}
        </Typography>
      )}
    </Dialog>
  );
}
