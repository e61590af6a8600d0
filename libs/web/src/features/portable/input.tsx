import { type ReactNode, useState } from 'react';
import { type Input, type Picked, targetOf } from '#client';
import type { Id } from '#core';
import { useLocale } from '../../base/language/locale.js';
import { useApi, useMe } from '../../base/session/context.js';
import { FieldInput } from '../../parts/fields/field-input.js';
import { Labelled } from '../../parts/fields/labelled.js';
import { useFollow } from './use-bound.js';

/** The application's input for the field's type, bound to its source. */
export function PortableInput({ of: { source, field } }: { of: Input }): ReactNode {
  const { say } = useLocale();
  useFollow(source);
  // Half a name or half a date is no error yet.
  const [typing, setTyping] = useState(false);
  const { error, typed, text } = source;
  const readOnly = source.access !== 'EDIT';
  const lookup = { api: useApi(), me: useMe() };
  async function change(value: unknown, picked?: Picked): Promise<void> {
    source.set(value as object, picked);
    // A suggestion may come from the cache, and a view shows figures of its target, such as the stock.
    const fresh = picked && (await targetOf(lookup, field, value as Id).catch(() => undefined));
    if (fresh && source.get() === value) source.set(value as object, fresh);
  }
  return (
    <div
      data-input
      onInput={() => setTyping(true)}
      onBlur={() => setTyping(false)}
      onKeyDown={({ key }) => key === 'Enter' && setTyping(false)}
    >
      <Labelled
        label={say(field.label)}
        required={field.required && !readOnly}
        error={error && !typing ? say(error) : undefined}
        help={field.help && say(field.help)}
      >
        {(link) => (
          <FieldInput
            {...link}
            field={field}
            readOnly={readOnly}
            value={typed ?? null}
            valueLabel={text === String(typed) ? undefined : text}
            onChange={(value, picked) => void change(value, picked)}
          />
        )}
      </Labelled>
    </div>
  );
}
