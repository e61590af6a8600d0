import { ToggleButton, ToggleButtonGroup } from '@mui/material';
import type { ReactNode } from 'react';
import { type Language, LANGUAGES } from '#core';
import { useLocale } from './locale.js';
import { loadLanguage } from './texts.js';

const NAMES: Readonly<Record<Language, string>> = { en: 'English', de: 'Deutsch', ru: 'Русский' };

interface LanguageSwitchProps {
  readonly label: string;
  readonly onChange: (language: Language) => void;
}

export function LanguageSwitch({ label, onChange }: LanguageSwitchProps): ReactNode {
  const { language } = useLocale();
  const choose = (_: unknown, chosen: Language | null): void => {
    if (chosen) void loadLanguage(chosen).then(() => onChange(chosen));
  };
  return (
    <ToggleButtonGroup
      exclusive
      fullWidth
      color="primary"
      aria-label={label}
      value={language}
      onChange={choose}
    >
      {LANGUAGES.map((each) => (
        <ToggleButton key={each} value={each} lang={each}>
          {NAMES[each]}
        </ToggleButton>
      ))}
    </ToggleButtonGroup>
  );
}
