import { type FileFormat, type Phrase, Refusal } from '#core';
import { fileMessages } from './messages.js';

const named = (name: string): Phrase => fileMessages.namedKind({ name });

const OTHER_KINDS: readonly (readonly [RegExp, Phrase])[] = [
  [/^\xd0\xcf.\xe0\xa1/, fileMessages.oldWorkbook()],
  [/^%PDF-/, named('PDF')],
  [/^\x89PNG/, named('PNG')],
  [/^\xff\xd8\xff/, named('JPEG')],
  [/^GIF8[79]a/, named('GIF')],
  [/^\W\x8b/, named('gzip')],
  [/^SQLite format 3/, named('SQLite')],
  [/^\{\\rtf/, named('RTF')],
  // Many programs save one of these two under the name .xls.
  [/^(\xef\xbb\xbf)?\s*<(!doctype html|html|table|meta)\b/i, named('HTML')],
  [/^(\xef\xbb\xbf)?\s*<\?xml/, named('XML')],
  [/^(\xef\xbb\xbf)?\s*(\[\s*)?\{\s*"/, named('JSON')],
];

export const otherKind = (kind: Phrase): Refusal => new Refusal(fileMessages.otherKind({ kind }));

/** A file's format by its first bytes. One that is no table is refused by name. */
export function formatOf(bytes: Buffer): FileFormat {
  const start = bytes.toString('latin1', 0, 256);
  if (start.startsWith('PK\x03\x04') || start.startsWith('PK\x05\x06')) return 'xlsx';
  const other = OTHER_KINDS.find(([signature]) => signature.test(start));
  if (other) throw otherKind(other[1]);
  return 'csv';
}
