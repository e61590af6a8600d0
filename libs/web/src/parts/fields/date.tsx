import CalendarIcon from '@mui/icons-material/CalendarTodayOutlined';
import { type CSSProperties, type KeyboardEvent, type ReactNode, useRef } from 'react';
import { typedValue } from '#client';
import { isDate, typeOf, wallClock } from '#core';
import { useLocale, useTexts } from '../../base/language/locale.js';
import type { FieldView, InputProps } from '../../base/modules/field-view.js';
import { texts } from './texts.js';
import { TypedInput } from './typed-input.js';

const ANCHOR: CSSProperties = { position: 'absolute', inset: 0, visibility: 'hidden' };

/** Dates are typed as text, since the browser's own input ignores the application's locale. It lends its calendar. */
function DateInput(props: InputProps): ReactNode {
  const { field, value, onChange } = props;
  const t = useTexts(texts);
  const locale = useLocale();
  const calendar = useRef<HTMLInputElement>(null);
  const withTime = typeOf(field).notation === 'moment';
  const known = typeof value === 'string' && isDate(value.slice(0, 10)) ? value : '';
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.altKey && event.key === 'ArrowDown') calendar.current?.showPicker();
  };
  return (
    <TypedInput of={props} input={{ onKeyDown }}>
      {!props.readOnly && props.variant !== 'cell' && (
        <>
          <button
            type="button"
            tabIndex={-1}
            aria-label={t('calendar')}
            onClick={() => calendar.current?.showPicker()}
          >
            <CalendarIcon />
          </button>
          <input
            ref={calendar}
            type={withTime ? 'datetime-local' : 'date'}
            style={ANCHOR}
            value={withTime && known ? wallClock(new Date(known), locale.timeZone).slice(0, 16) : known}
            onChange={(event) => onChange(typedValue(field, event.target.value, locale))}
          />
        </>
      )}
    </TypedInput>
  );
}

export const dateView: FieldView = { Input: DateInput };
