import { isUtf8 } from 'node:buffer';
import { Refusal } from '#core';
import { otherKind } from './file-kind.js';
import { fileMessages } from './messages.js';
import { ask } from './question.js';

const PIECE = 64 * 1024;
const OFFERED = ['windows-1252', 'windows-1251', 'windows-1250', 'macintosh', 'koi8-r', 'ibm866'];

/** What a word looks like in the languages that each code page is used for. */
const WORDS = {
  'windows-1252':
    /^(?!.*[^a-z]{4})(?=.*[a-z])([A-Za-z]*[A-Z]|[À-ÞŠŽŒ])?([a-zß-ÿšžœ]*|[A-ZÀ-ßŠŽŒ]*)$|^(?=.*[A-Z])[A-ZÀ-ßŠŽŒ]+$|^[àéèåöøÀÉÈÅØ]$/,
  'windows-1251': /^([А-ЯЁІЇЄҐЎ]*|([А-ЯЁІЇЄҐЎ]?[а-яёіїєґў]+)([А-Я][а-яё]{2,})?)$/,
};
const BETWEEN_WORDS = /[\s’´–—…·×]/;
const AROUND_WORDS = /^[‘“”„«»€£¥§©®°±µ¼½¾¿¡•№]+|[‘“”«»€£¥©®°²³¼½¾ºª™№]+$/g;

// Without `stream`, some versions of Node read Windows-1252 as Latin-1 and lose the euro sign.
const decode = (bytes: Buffer, encoding: string): string =>
  new TextDecoder(encoding).decode(bytes, { stream: true });

/** The first runs of letters that hold a byte outside ASCII. */
function foreignWords(bytes: Buffer): Buffer[] {
  const isLetter = (byte = 0): boolean => byte > 127 || ((byte | 32) >= 97 && (byte | 32) <= 122);
  const words: Buffer[] = [];
  for (let at = 0; at < bytes.length && words.length < 500; at++) {
    if ((bytes[at] ?? 0) < 128) continue;
    let start = at;
    while (isLetter(bytes[start - 1]) && at - start < 40) start--;
    while (isLetter(bytes[at]) && at - start < 80) at++;
    words.push(bytes.subarray(start, at));
  }
  return words;
}

function shareOfRealWords(words: readonly Buffer[], encoding: keyof typeof WORDS): number {
  const isReal = (part: string): boolean => /^[ -~]*$/.test(part) || WORDS[encoding].test(part);
  const real = words.filter((word) =>
    decode(word, encoding)
      .split(BETWEEN_WORDS)
      .every((part) => isReal(part.replace(AROUND_WORDS, ''))),
  );
  return real.length / words.length;
}

function codePageOf(bytes: Buffer): string {
  const words = foreignWords(bytes);
  // Bytes hardly ever form UTF-8 by chance, so this is UTF-8 with a fault, which decoding will name.
  if (words.filter((word) => isUtf8(word)).length > words.length / 4) return 'utf-8';
  const western = shareOfRealWords(words, 'windows-1252');
  const cyrillic = shareOfRealWords(words, 'windows-1251');
  const alike = words.every((word) => decode(word, 'windows-1252') === decode(word, 'windows-1251'));
  if (western >= 0.9 && (western > cyrillic || alike)) return 'windows-1252';
  if (cyrillic >= 0.9 && cyrillic > western) return 'windows-1251';
  const example = (encoding: string): string =>
    [...new Set(words.map((word) => decode(word, encoding)))].slice(0, 3).join(' ');
  throw ask(fileMessages.whichEncoding(), {
    option: 'encoding',
    choices: OFFERED.map((value) => ({ value, example: example(value) })),
  });
}

/** A byte-order mark outranks `given`. A code page that the words do not give away is asked for. */
export function encodingOf(bytes: Buffer, given?: string): string {
  const mark = bytes.toString('hex', 0, 4);
  if (mark === 'fffe0000' || mark === '0000feff') throw otherKind(fileMessages.namedKind({ name: 'UTF-32' }));
  if (mark.startsWith('efbbbf')) return 'utf-8';
  if (mark.startsWith('fffe')) return 'utf-16le';
  if (mark.startsWith('feff')) return 'utf-16be';
  if (given) return given;

  const start = bytes.subarray(0, 4096);
  const zeros = (parity: number): number => start.filter((byte, at) => !byte && at % 2 === parity).length;
  const even = zeros(0);
  const odd = zeros(1);
  if (Math.max(even, odd) > Math.max(start.length / 40, 10 * Math.min(even, odd), 2))
    return odd > even ? 'utf-16le' : 'utf-16be';
  if (start.filter((byte) => byte < 9 || (byte > 13 && byte < 26)).length > Math.max(start.length / 50, 1))
    throw otherKind(fileMessages.binary());
  return isUtf8(bytes) ? 'utf-8' : codePageOf(bytes);
}

/** The text in pieces, without its byte-order mark. Bytes that the encoding does not have are refused. */
export function* decodePieces(bytes: Buffer, encoding: string): Generator<{ text: string; last: boolean }> {
  const decoder = new TextDecoder(encoding, { fatal: true });
  for (let at = 0; at < bytes.length; at += PIECE) {
    const last = at + PIECE >= bytes.length;
    let text: string;
    try {
      text =
        decoder.decode(bytes.subarray(at, at + PIECE), { stream: true }) + (last ? decoder.decode() : '');
    } catch {
      const [readable = ''] = decode(bytes.subarray(0, at + PIECE), encoding).split('\ufffd', 1);
      const line = readable.split(/\r\n?|\n/).length;
      throw new Refusal(fileMessages.wrongEncoding({ line, encoding: encoding.toUpperCase() }));
    }
    yield { text, last };
  }
}
