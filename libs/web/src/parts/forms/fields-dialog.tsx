import CloseIcon from '@mui/icons-material/CloseOutlined';
import {
  Box,
  Button,
  Dialog,
  DialogActions,
  DialogContent,
  DialogTitle,
  IconButton,
  Typography,
} from '@mui/material';
import { type ReactNode, useRef, useState } from 'react';
import { blankOf, isUnread, parseInput, withValue } from '#client';
import {
  checkValue,
  type ContainerModel,
  type Errors,
  type FieldModel,
  isFlag,
  type Phrase,
  typeOf,
  type Values,
} from '#core';
import { isSaveKey } from '../../base/keyboard/save-keys.js';
import { useLocale, useTexts } from '../../base/language/locale.js';
import { useMe } from '../../base/session/context.js';
import { FieldInput } from '../fields/field-input.js';
import { useFindReference } from '../fields/find-reference.js';
import { Labelled } from '../fields/labelled.js';
import { FieldPicker } from './field-picker.js';
import { errorsOf, sayErrors } from './form-errors.js';
import { Notice } from './form-notice.js';
import type { FormErrors } from './form-options.js';
import { texts } from './texts.js';

export interface FieldsDialogProps {
  readonly title: Phrase;
  readonly text?: Phrase;
  readonly fields: readonly FieldModel[];
  /** Whose fields they are, so that an input registered for one of them is used. */
  readonly container?: ContainerModel;
  readonly submitLabel?: Phrase;
  /** The user picks which of the fields to set, and only those are submitted. */
  readonly choose?: boolean;
  /** What it throws is shown, and the dialog stays open. */
  readonly onSubmit: (values: Values) => unknown;
  readonly onClose: () => void;
}

/** Asks for the values of some fields: an action's input, or what a bulk edit sets. */
export function FieldsDialog({
  title,
  text,
  fields,
  container,
  submitLabel,
  choose,
  onSubmit,
  onClose,
}: FieldsDialogProps): ReactNode {
  const t = useTexts(texts);
  const locale = useLocale();
  const me = useMe();
  const find = useFindReference();
  const { say } = locale;
  const body = useRef<HTMLDivElement>(null);
  const [asked, setAsked] = useState(choose ? [] : fields);
  const [values, setValues] = useState(() => (choose ? {} : blankOf(fields, { me, locale })));
  const [found, setFound] = useState<FormErrors>({ errors: {} });
  const [busy, setBusy] = useState(false);

  async function send(): Promise<FormErrors | undefined> {
    const parsed: Values = {};
    const errors: Errors = {};
    for (const field of asked) {
      const given = values[field.name] ?? typeOf(field).untouched ?? null;
      const named = field.related && isUnread(given) ? await find(field, given.unread) : undefined;
      parsed[field.name] = parseInput(field, named?.value ?? given, locale);
      const problem = checkValue(field, parsed[field.name]);
      if (problem) errors[field.name] = problem;
    }
    if (Object.keys(errors).length) return { errors: sayErrors(errors, locale) };
    await onSubmit(parsed);
    return undefined;
  }

  async function submit(event: { preventDefault(): void; stopPropagation(): void }): Promise<void> {
    event.preventDefault();
    event.stopPropagation();
    if (busy || (choose && !asked.length)) return;
    setBusy(true);
    const refusal = await send().catch((error: unknown) => errorsOf(error, locale));
    setBusy(false);
    if (!refusal) return onClose();
    setFound(refusal);
    requestAnimationFrame(() => body.current?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus());
  }

  const others = fields.filter((field) => !asked.includes(field));
  const unplaced = Object.entries(found.errors).filter(([path]) => !asked.some(({ name }) => name === path));

  return (
    <Dialog
      open
      sx={{ '--inset': '20px' }}
      fullWidth
      maxWidth="xs"
      onClose={(_, reason) => reason !== 'backdropClick' && onClose()}
    >
      <form
        noValidate
        style={{ display: 'contents' }}
        onSubmit={submit}
        onKeyDown={(event) => isSaveKey(event) && submit(event)}
      >
        <DialogTitle>{say(title)}</DialogTitle>
        {found.message && (
          <Notice tone="error">{[found.message, ...unplaced.map(([, error]) => error)].join(' ')}</Notice>
        )}
        <DialogContent
          ref={body}
          sx={{ display: 'flex', flexDirection: 'column', gap: 1.5, '&&': { pt: 1 } }}
        >
          {text && <Typography>{say(text)}</Typography>}
          {asked.map((field, index) => (
            <Box
              key={field.name}
              sx={{ display: 'grid', gridTemplateColumns: 'minmax(0, 1fr) auto', alignItems: 'start' }}
            >
              <Labelled
                label={say(field.label)}
                required={field.required}
                error={found.errors[field.name]}
                help={
                  choose && !field.required && !isFlag(field) ? t('clears') : field.help && say(field.help)
                }
              >
                {(link) => (
                  <FieldInput
                    {...link}
                    field={field}
                    container={container}
                    autoFocus={choose || index === 0}
                    value={values[field.name] ?? null}
                    onChange={(value, picked) => {
                      setValues((before) => withValue(asked, before, field.name, value, picked));
                      setFound(({ errors: { [field.name]: _mended, ...errors } }) => ({ errors }));
                    }}
                  />
                )}
              </Labelled>
              {choose && (
                <IconButton
                  sx={{ mt: '18px', ml: 0.5 }}
                  aria-label={t('removeField', { name: say(field.label) })}
                  onClick={() => setAsked(asked.filter((other) => other !== field))}
                >
                  <CloseIcon fontSize="small" />
                </IconButton>
              )}
            </Box>
          ))}
          {choose && others.length > 0 && (
            <FieldPicker
              key={asked.length}
              fields={others}
              autoFocus={!asked.length}
              onPick={(field) => setAsked([...asked, field])}
            />
          )}
        </DialogContent>
        <DialogActions>
          <Button color="secondary" onClick={onClose}>
            {t('cancel')}
          </Button>
          <Button
            type="submit"
            variant="contained"
            aria-busy={busy}
            disabled={choose && !asked.length}
            autoFocus={!fields.length}
          >
            {submitLabel ? say(submitLabel) : t('ok')}
          </Button>
        </DialogActions>
      </form>
    </Dialog>
  );
}
