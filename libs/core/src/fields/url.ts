import { defineMessages } from '../language/phrase.js';
import { defineFieldType } from './define-field-type.js';
import { withoutMarks } from './foreign.js';
import { text } from './text.js';

const messages = defineMessages({
  notUrl: {
    en: 'Must be a web address, such as https://example.com',
    de: 'Muss eine Webadresse sein, etwa https://example.com',
    ru: 'Должно быть веб-адресом, например https://example.com',
  },
});

/** The scheme with the host and port, and the rest. A user before the host could pass for the host. */
const ADDRESS = /^(https?:\/\/[^/?#@]+)([/?#].*)?$/i;
/** Browsers drop or reinterpret these, so the link would not be what is shown. */
const MISLEADING = /[\s\\\p{Cc}\u202a-\u202e\u2066-\u2069]/u;
/** Without a scheme, only a name with a dot is clearly a host. */
const BARE_HOST = /^(localhost|([^/?#:.]+\.)+\p{L}[^/?#:.]+|\d+(\.\d+){3})(:\d+)?([/?#]|$)/iu;
const HOST = /^(\[.*\]|[\w-]+(\.[\w-]+)*\.?)$/;

function parsed(value: string): URL | undefined {
  if (!ADDRESS.test(value) || MISLEADING.test(value) || !URL.canParse(value)) return undefined;
  const address = new URL(value);
  return HOST.test(address.hostname) ? address : undefined;
}

/** An `http` or `https` address. `https://` is added where it is missing, and the host is stored in small letters. */
export const url = defineFieldType('url', text({ max: 2000 }), {
  normalize(value) {
    const given = withoutMarks(value);
    const bare = given.replace(/^\/\//, '');
    const address = BARE_HOST.test(bare) ? `https://${bare}` : given;
    const [, site = '', rest = ''] = ADDRESS.exec(address) ?? [];
    return parsed(address) ? site.toLowerCase() + rest : value.trim();
  },
  check: (value) => !parsed(value) && messages.notUrl(),
  link: (value) => parsed(value)?.href,
  schema: { format: 'uri', example: 'https://example.com' },
  sample: (serial) => `https://example.com/${serial}`,
});
