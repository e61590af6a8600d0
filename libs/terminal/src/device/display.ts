import { renderToString } from 'ink';
import type { ReactNode } from 'react';
import type { Size } from '../drawing/area.js';

const CSI = '\x1b[';
// The alternate screen, the cursor, wrapping at the right edge, and marks around pasted text.
const TAKE = `${CSI}?1049h${CSI}?25l${CSI}?7l${CSI}?2004h`;
const GIVE_BACK = `${CSI}0m${CSI}?2004l${CSI}?7h${CSI}?25h${CSI}?1049l`;
const FRAME = 16;

/** Holds the whole window. Ink lays out each frame, and only the rows that changed are sent. */
export class Display {
  #rows: string[] = [];
  #timer: NodeJS.Timeout | undefined;
  #open = true;

  constructor(private readonly draw: (size: Size) => ReactNode) {
    process.stdin.setRawMode(true);
    process.stdout.write(TAKE);
    process.stdout.on('resize', () => {
      this.#rows = [];
      this.redraw();
    });
    // Before Node prints a crash, or it would vanish with the alternate screen.
    process.on('uncaughtExceptionMonitor', this.close).on('exit', this.close);
  }

  readonly redraw = (): void => {
    if (!this.#timer) this.#timer = setTimeout(() => this.#paint(), FRAME);
  };

  readonly close = (): void => {
    if (!this.#open) return;
    this.#open = false;
    // After a hang-up there is no terminal left to restore, and both streams report that.
    for (const stream of [process.stdin, process.stdout]) stream.on('error', () => undefined);
    process.stdout.write(GIVE_BACK);
    process.stdin.setRawMode(false);
  };

  #paint(): void {
    this.#timer = undefined;
    if (!this.#open) return;
    const size = { width: process.stdout.columns || 80, height: process.stdout.rows || 24 };
    const drawn = renderToString(this.draw(size), { columns: size.width }).split('\n');
    const rows = Array.from({ length: size.height }, (_, index) => drawn[index] ?? '');
    const changes = rows.map((row, index) =>
      row === this.#rows[index] ? '' : `${CSI}${index + 1};1H${CSI}2K${row}`,
    );
    this.#rows = rows;
    process.stdout.write(changes.join(''));
  }
}
