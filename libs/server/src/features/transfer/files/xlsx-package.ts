import { crc32 } from 'node:zlib';
import { IMPORT_LIMITS, pastLimit, Refusal } from '#core';
import { Parser } from 'saxen';
import { type Entry, fromBufferPromise, type ZipFile } from 'yauzl';
import { fileMessages } from './messages.js';

const MEGABYTE = 1024 * 1024;
const ALWAYS_UNPACKED = 16 * MEGABYTE;
const MOST_PARTS = 10_000;
/** Far more than any cell needs. It stops a part that is one endless tag or text from being scanned again and again. */
const LONGEST_RUN = 4 * MEGABYTE;
const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** Names come without their namespace prefix. Attributes come as they are written: see `unescapeXml`. */
export interface XmlListener {
  open?(name: string, attributes: () => Record<string, string>): void;
  text?(text: string): void;
  close?(name: string): void;
}

export const damaged = (): Refusal => new Refusal(fileMessages.damagedWorkbook());

// saxen's own decoder loses the characters beyond U+FFFF.
export const unescapeXml = (text: string): string =>
  text.replace(/&(#?)(\w+);/g, (all, numeric: string, name: string) =>
    numeric
      ? String.fromCodePoint(Number(`0${name}`))
      : Object.hasOwn(ENTITIES, name)
        ? `${ENTITIES[name]}`
        : all,
  );

/** The zip archive of a workbook, whose XML parts are read as streams. */
export class XlsxPackage {
  private constructor(
    private readonly zip: ZipFile,
    private readonly entries: ReadonlyMap<string, Entry>,
  ) {}

  static async open(bytes: Buffer): Promise<XlsxPackage> {
    const entries = new Map<string, Entry>();
    const zip = await fromBufferPromise(bytes);
    if (zip.entryCount > MOST_PARTS) throw damaged();
    for await (const entry of zip.eachEntry()) entries.set(entry.fileName.toLowerCase(), entry);
    // yauzl stops a part that outgrows the size that it declares, so these sizes can be relied on.
    const size = [...entries.values()].reduce((sum, entry) => sum + entry.uncompressedSize, 0);
    const { unpackRatio, unpackedBytes } = IMPORT_LIMITS;
    if (size > Math.min(Math.max(bytes.length * unpackRatio, ALWAYS_UNPACKED), unpackedBytes))
      throw pastLimit(fileMessages.unpacksTooFar({ size: Math.ceil(size / MEGABYTE) }));
    return new XlsxPackage(zip, entries);
  }

  has(path: string): boolean {
    return this.entries.has(path.toLowerCase());
  }

  /** Feeds a part to the listener. After each piece it gives what the listener has put into `found`. */
  async *scan<T>(path: string, listener: XmlListener, found: T[] = []): AsyncGenerator<T[]> {
    const entry = this.entries.get(path.toLowerCase());
    if (!entry) throw damaged();
    let run = 0;
    const local = (name: string): string => name.slice(name.indexOf(':') + 1);
    const parser = new Parser()
      .on('openTag', (name, attributes) => listener.open?.(local(name), attributes))
      .on('text', (text) => listener.text?.(unescapeXml(text.replace(/\r\n?/g, '\n'))))
      .on('cdata', (text) => listener.text?.(text))
      .on('closeTag', (name) => {
        run = 0;
        listener.close?.(local(name));
      });
    const decoder = new TextDecoder('utf-8', { fatal: true });
    let checksum = 0;
    try {
      const stream = await this.zip.openReadStreamPromise(entry);
      for await (const piece of stream as AsyncIterable<Buffer>) {
        checksum = crc32(piece, checksum);
        if (run > LONGEST_RUN) throw damaged();
        run += piece.length;
        parser.write(decoder.decode(piece, { stream: true }));
        yield found.splice(0);
      }
      if (parser.end() || checksum !== entry.crc32) throw damaged();
    } catch (error) {
      throw error instanceof Refusal ? error : damaged();
    }
  }

  /** For a part whose content is kept in memory, and so has a limit of its own. */
  async read(path: string, listener: XmlListener, megabytes = 32): Promise<void> {
    const size = Math.ceil((this.entries.get(path.toLowerCase())?.uncompressedSize ?? 0) / MEGABYTE);
    if (size > megabytes) throw pastLimit(fileMessages.unpacksTooFar({ size }));
    const pieces = this.scan(path, listener);
    while (!(await pieces.next()).done);
  }
}
