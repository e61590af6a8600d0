import { TextField, ToggleButton, ToggleButtonGroup } from '@mui/material';
import type { ReactNode } from 'react';
import type { Language } from '#core';
import { useLocale } from './locale.js';
import { loadLanguage } from './texts.js';

const MOST_BUTTONS = 3;

interface LanguageSwitchProps {
  readonly label: string;
  readonly onChange: (language: Language) => void;
}

/** A button for each language, or a list where they would not fit. With one language there is nothing to choose. */
export function LanguageSwitch({ label, onChange }: LanguageSwitchProps): ReactNode {
  const { language, offered } = useLocale();
  const choose = (code: string | null): void => {
    const chosen = offered.find((each) => each.code === code);
    if (chosen) void loadLanguage(chosen).then(() => onChange(chosen));
  };
  if (offered.length === 1) return null;
  if (offered.length > MOST_BUTTONS)
    return (
      <TextField
        select
        fullWidth
        value={language}
        onChange={({ target }) => choose(target.value)}
        slotProps={{ select: { native: true }, htmlInput: { 'aria-label': label } }}
      >
        {offered.map(({ code, name }) => (
          <option key={code} value={code} lang={code}>
            {name}
          </option>
        ))}
      </TextField>
    );
  return (
    <ToggleButtonGroup
      exclusive
      fullWidth
      color="primary"
      aria-label={label}
      value={language}
      onChange={(_, code: string | null) => choose(code)}
    >
      {offered.map(({ code, name }) => (
        <ToggleButton key={code} value={code} lang={code}>
          {name}
        </ToggleButton>
      ))}
    </ToggleButtonGroup>
  );
}
