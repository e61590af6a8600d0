import { defineMessages } from '../language/phrase.js';
import { defineFieldType } from './define-field-type.js';
import { withoutMarks } from './foreign.js';
import { text } from './text.js';

const messages = defineMessages({
  notEmail: {
    en: 'Must be one email address, such as name@example.com',
    de: 'Muss eine einzelne E-Mail-Adresse sein, etwa name@example.com',
    ru: 'Должно быть одним адресом электронной почты, например name@example.com',
  },
});

const WORD = /^[\p{L}\p{M}\p{N}!#$%&'*+/=?^_`{|}~-]+$/u;
const HOST_LABEL = /^(?!-)[\p{L}\p{M}\p{N}-]{1,63}(?<!-)$/u;

function isEmail(value: string): boolean {
  const [mailbox = '', domain = '', ...more] = value.split('@');
  const labels = domain.split('.');
  return (
    more.length === 0 &&
    mailbox.length <= 64 &&
    mailbox.split('.').every((word) => WORD.test(word)) &&
    labels.length > 1 &&
    labels.every((label) => HOST_LABEL.test(label)) &&
    /^\p{L}./u.test(labels.at(-1) ?? '')
  );
}

/** One email address, in any script. Its domain is stored in small letters. */
export const email = defineFieldType('email', text({ max: 254 }), {
  normalize(value) {
    const address = withoutMarks(value.normalize())
      .replace(/^<(.*)>$/, '$1')
      .replace(/^mailto:(?=[^%?]*$)/i, '');
    // Only a mail server knows whether case matters before the @.
    return isEmail(address) ? address.replace(/@.*/, (domain) => domain.toLowerCase()) : value.trim();
  },
  check: (value) => !isEmail(value) && messages.notEmail(),
  // Escaped, since a ? or & in an address would add recipients or a body to the mail.
  link: (value) => (isEmail(value) ? `mailto:${value.split('@').map(escaped).join('@')}` : undefined),
  schema: { format: 'email', example: 'name@example.com' },
  sample: (serial) => `n${serial}@example.com`,
});

const escaped = (part: string): string => encodeURIComponent(part).replaceAll('%2B', '+');
