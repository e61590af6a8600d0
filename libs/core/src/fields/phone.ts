import { defineMessages } from '../language/phrase.js';
import { defineFieldType } from './define-field-type.js';
import { withoutMarks } from './foreign.js';
import { text } from './text.js';

const messages = defineMessages({
  notPhone: {
    en: 'Must be one phone number, such as +1 202 555 0123 or (202) 555-0123 ext. 4',
    de: 'Muss eine einzelne Telefonnummer sein, etwa +49 30 23125000 oder 030 23125-12',
    ru: 'Должно быть одним номером телефона, например +7 495 123-45-67 или 8 (495) 123-45-67 доб. 4',
  },
});

const EXTENSION =
  /[ ,;]*\(?(?:x|ext|extension|dw|durchwahl|app|poste|доб|добавочный|вн|#)[.:=]? ?(\d{1,8})\)?$/i;
const NUMBER = /^(\+ ?|\(\+\d{1,4}\))?(\d|\(\d[\d -]*\)|[ ./-])+$/;
/** A number has up to 15 digits, and what is dialled to call abroad up to three. */
const DIGITS = /^(\+[1-9]\d{5,14}|\d{3,18})$/;
/** The zeros of the Arabic, Persian, Devanagari and Bengali digits. */
const ZEROS = [0x660, 0x6f0, 0x966, 0x9e6];

function plainDigit(digit: string): string {
  const code = digit.charCodeAt(0);
  const zero = ZEROS.find((known) => code >= known && code < known + 10);
  return zero === undefined ? digit : String(code - zero);
}

/** What follows `tel:`, where the text is a number. */
function dialled(value: string): string | undefined {
  if (value.length > 100) return undefined;
  const [, extension] = EXTENSION.exec(value) ?? [];
  const number = value.replace(EXTENSION, '');
  // The (0) of +49 (0)30 is dialled only without the country code.
  const digits = number.replace(/^(\(?(?:\+ ?|00)\d{1,3}\)?[ .-]*)\(0\)/, '$1').replace(/[^\d+]/g, '');
  if (!NUMBER.test(number) || !DIGITS.test(digits)) return undefined;
  return extension ? `${digits};ext=${extension}` : digits;
}

/** One phone number, national or international, with an extension if it has one. It keeps its grouping. */
export const phone = defineFieldType('phone', text({ max: 50 }), {
  normalize(value) {
    const number = withoutMarks(value.normalize('NFKC'))
      .replace(/^tel: ?/i, '')
      .replace(/\s+/g, ' ')
      .replace(/[\p{Pd}−]/gu, '-')
      .replace(/\p{Nd}/gu, plainDigit);
    return dialled(number) ? number : value.trim();
  },
  check: (value) => !dialled(value) && messages.notPhone(),
  link(value) {
    const number = dialled(value);
    return number && `tel:${number}`;
  },
  schema: { format: 'phone', example: '+1 202 555 0123' },
  sample: (serial) => `+1 555 ${String(serial).padStart(7, '0')}`,
});
