import { convertValue, Invalid, typeOf } from '#core';
import type { SourceColumn } from './catalog.js';
import { type FieldDescription, fieldDescribed } from './description.js';
import type { Profile } from './profile.js';

/** Takes a remark about the column. */
type Note = (remark: string) => void;

const INTEGER = /^(unsigned )?(tiny|small|medium|big ?)?int(eger|\d)?\b(?!.*\[)/;
const FRACTION = /^(numeric|decimal|number|real|double|float|(small)?money|currency)(?!.*\[)/;
const TEXT =
  /^(n?(var)?char|n?text|character|varying|native|(tiny|medium|long)text|clob|citext|string|uuid)(?!.*\[)/;
const MOST_DIGITS = 18;
/** Past this, the digits of a floating-point number are taken for noise. */
const MOST_GUESSED_SCALE = 10;

const sizesOf = (type: string): (number | undefined)[] =>
  (/\((\d+)(?:, *(\d+))?\)/.exec(type)?.slice(1) ?? []).map((size) =>
    size === undefined ? undefined : Number(size),
  );

function describeText({ type }: SourceColumn, { length, hasLines }: Profile): FieldDescription {
  const [declared] = TEXT.test(type) ? sizesOf(type) : [];
  const multiline = hasLines || length > 255 || (declared ?? 0) > 1000;
  const usual = multiline ? 10_000 : 255;
  const max = Math.max(declared ?? usual, length, 1);
  return { kind: 'text', options: { ...(max !== usual && { max }), ...(multiline && { multiline }) } };
}

function describeDecimal({ type }: SourceColumn, profile: Profile, note: Note): FieldDescription {
  const [size, declared = size && 0] = /^(numeric|decimal|number)/.test(type) ? sizesOf(type) : [];
  const seen = Math.min(profile.scale, MOST_GUESSED_SCALE);
  const wanted = Math.max(declared ?? (INTEGER.test(type) ? 0 : 2), seen);
  const scale = Math.min(wanted, MOST_DIGITS - profile.digits);
  const precision = Math.min(
    Math.max(size ? size - (declared ?? 0) + scale : 15, profile.digits + scale),
    MOST_DIGITS,
  );
  if (scale < profile.scale) note(`is rounded to ${scale} decimal places`);
  else if (scale !== declared && !type.includes('money'))
    note(`is ${type || 'untyped'}, and gets ${scale} decimal places, which hold its values`);
  else if ((size ?? 0) > MOST_DIGITS)
    note(`is ${type}, and gets ${MOST_DIGITS} digits, which hold its values`);
  return {
    kind: type.includes('money') ? 'money' : 'decimal',
    options: { ...(precision !== 15 && { precision }), scale },
  };
}

function describeType(column: SourceColumn, profile: Profile, note: Note): FieldDescription {
  const { type, values } = column;
  const isMoment = /^(date|(small)?datetime|timestamp)(?!range|.*\[)/.test(type);
  const isUntyped = type === '' && profile.filled > 0;
  if (values?.length) return { kind: 'choice', values, options: {} };
  if (/^(bool(ean)?|bit|bit\(1\)|tinyint\(1\))$/.test(type) && profile.booleans)
    return { kind: 'boolean', options: {} };
  if (profile.numbers && profile.digits <= MOST_DIGITS && (INTEGER.test(type) || FRACTION.test(type))) {
    const isWhole = INTEGER.test(type) && profile.scale === 0 && profile.digits <= 15;
    return isWhole ? { kind: 'integer', options: {} } : describeDecimal(column, profile, note);
  }
  if (profile.moments && (isMoment || profile.filled > 0)) {
    // Midnight without a zone stands for a day, and as an instant it would show as the day before in America.
    const isDay =
      profile.midnights && (type === 'date' || (profile.filled > 0 && !type.includes('with time zone')));
    const kind = isDay ? 'date' : 'timestamp';
    if (!isMoment || isDay !== (type === 'date'))
      note(`is ${type || 'untyped'}, and becomes a ${kind}, as all its values are one`);
    return { kind, options: {} };
  }
  if (!TEXT.test(type)) note(`is ${isUntyped ? 'untyped' : type || 'empty'}, and is kept as text`);
  return describeText(column, profile);
}

function withDefault(field: FieldDescription, expression: string | null, note: Note): FieldDescription {
  if (expression === null || /^(null\b|nextval\()/i.test(expression)) return field;
  const isNow = /^\(?(current_(date|timestamp)|localtimestamp|now\(\)|date(time)?\('now'\))/i.test(
    expression,
  );
  const { present } = typeOf(field);
  if (isNow && present) return { ...field, defaultsTo: present };
  const [, quoted, bare] =
    /^\(?(?:'((?:[^']|'')*)'|([+-]?[\d.]+|true|false))\)?(?:::[\w ."]+)?$/i.exec(expression) ?? [];
  const literal = quoted?.replaceAll("''", "'") ?? bare;
  const value = convertValue(fieldDescribed(field), literal);
  if (literal === undefined || value instanceof Invalid) note(`loses its default ${expression}`);
  else if (value !== null) return { ...field, options: { ...field.options, default: value as string } };
  return field;
}

/** The field for a column: by its declared type, where all its values fit that. */
export function describeColumn(
  column: SourceColumn,
  profile: Profile,
  note: Note,
  given?: FieldDescription,
): FieldDescription {
  const field = given ?? describeType(column, profile, note);
  if (column.notNull && profile.hasBlanks) note('has blank values, so it is not required');
  const required = column.notNull && !profile.hasBlanks;
  return withDefault(
    { ...field, options: { ...(required && { required }), ...field.options } },
    column.default,
    note,
  );
}

/** An id is a whole number or text. A table without a key gets a generated one. */
export function describeKey(column?: SourceColumn, profile?: Profile): FieldDescription {
  if (!column || !profile) return { kind: 'integer', options: {} };
  const isNumeric = INTEGER.test(column.type) || FRACTION.test(column.type);
  if (isNumeric && profile.numbers && profile.scale === 0 && profile.digits <= 15)
    return { kind: 'integer', options: profile.least < 1 ? { min: profile.least } : {} };
  const { max } = fieldDescribed(describeText(column, profile));
  return { kind: 'text', options: { max: column.type === 'uuid' ? 36 : Number(max) } };
}
