import type { ReactNode } from 'react';
import { clamp, scrolled, type Size } from '../drawing/area.js';
import { Frame, type Row, Rows } from '../drawing/rows.js';
import { fit, widthOf } from '../drawing/text.js';
import type { Popup } from './control.js';

const MOST = 8;

/** A list at a place in the window: below its control, or above it where there is more room. */
export function PopupList({
  popup: { x, y, items, cursor },
  window,
}: {
  popup: Popup;
  window: Size;
}): ReactNode {
  const below = window.height - y - 4;
  const above = y - 3;
  const wanted = Math.min(items.length, MOST);
  const up = below < wanted && above > below;
  const height = clamp(wanted, 1, up ? above : below);
  const width = Math.min(Math.max(...items.map(({ text }) => widthOf(text))) + 3, window.width - 2);
  const area = {
    x: clamp(x, 0, window.width - width - 2),
    y: up ? y - height - 3 : y,
    width: width + 2,
    height: height + 2,
  };
  const rows = items.map(({ text, muted }, index): Row => [
    [
      fit(`${index === cursor ? '›' : ' '} ${text}`, width),
      muted ? 'muted' : index === cursor ? 'focus' : 'plain',
    ],
  ]);
  return (
    <>
      <Frame area={area} />
      <Rows
        area={{ x: area.x + 1, y: area.y + 1, width, height }}
        rows={rows.slice(scrolled(0, height, Math.max(cursor, 0)))}
      />
    </>
  );
}
