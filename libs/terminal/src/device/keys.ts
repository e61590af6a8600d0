import { emitKeypressEvents, type Interface, type Key as NodeKey } from 'node:readline';

export interface Key {
  /** `enter`, `shift+tab`, `ctrl+s`, `f10`; `typed` where it is text. */
  readonly name: string;
  readonly text?: string;
}

const ESCAPE_WAIT = 50;

/** Reads keys one by one. Ink's own hook would hand over a scanner's burst as one piece, and knows no F keys. */
export function readKeys(input: NodeJS.ReadableStream, onKey: (key: Key) => void): void {
  emitKeypressEvents(input, { escapeCodeTimeout: ESCAPE_WAIT } as unknown as Interface);
  let pasted: string | undefined;
  let previous = '';
  input.on('keypress', (_: unknown, { name = '', sequence = '', ctrl, meta, shift }: NodeKey) => {
    const secondHalf = previous === '\r' && sequence === '\n';
    previous = sequence;
    if (secondHalf) return;
    if (name === 'paste-start') pasted = '';
    else if (name === 'paste-end') {
      // A pasted line break or control character must not press a key.
      const text = pasted
        ?.replaceAll('\r', '\n')
        .replaceAll('\t', ' ')
        .replace(/[^\P{Cc}\n]/gu, '');
      pasted = undefined;
      if (text) onKey({ name: 'typed', text });
    } else if (pasted !== undefined && sequence !== '\x03') pasted += sequence;
    else if (!/\p{Cc}/u.test(sequence)) onKey({ name: 'typed', text: sequence });
    else if (name === 'escape') onKey({ name });
    else {
      const held = `${ctrl ? 'ctrl+' : ''}${meta ? 'alt+' : ''}${shift ? 'shift+' : ''}`;
      onKey({ name: held + (name === 'return' ? 'enter' : name) });
    }
  });
}
