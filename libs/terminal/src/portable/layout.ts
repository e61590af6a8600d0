import type { Component, Layout, Measure } from '#client';
import type { Phrase } from '#core';
import type { Area } from '../drawing/area.js';
import type { Row } from '../drawing/rows.js';
import { widthOf } from '../drawing/text.js';
import type { Control } from './control.js';
import { TabsControl } from './controls.js';

export interface Placed extends Area {
  readonly component: Component;
  readonly indent: number;
  readonly rows: readonly Row[];
}

interface Room {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  /** Absent where it may take as many rows as it needs. */
  readonly height?: number;
}

const PIXELS = { column: 8, row: 24 };
const LEAST_WIDTH = 20;

export const cellsOf = (
  measure: Measure | undefined,
  whole: number,
  unit: keyof typeof PIXELS,
): number | undefined =>
  measure && Math.round(parseFloat(measure) * (measure.endsWith('%') ? whole / 100 : 1 / PIXELS[unit]));

export const bottomOf = (placed: readonly Area[], top = 0): number =>
  Math.max(top, ...placed.map(({ y, height }) => y + height));

/** Shares out what is spare by the expand ratios. */
function expanded(parts: readonly Component[], sizes: readonly number[], spare: number): number[] {
  const total = parts.reduce((sum, { expand = 0 }) => sum + expand, 0);
  return sizes.map(
    (size, index) => size + (total && Math.floor((Math.max(spare, 0) * (parts[index]?.expand ?? 0)) / total)),
  );
}

const captionOf = (part: Component): Phrase | undefined =>
  part.kind === 'input' ? part.field.label : part.kind === 'label' ? part.caption : undefined;
const isShown = (part: Component): boolean => part.kind !== 'input' || part.source.access !== 'HIDE';

/** Gives each control that shows its place, in reading order. */
export class Placer {
  constructor(
    private readonly controls: ReadonlyMap<Component, Control | undefined>,
    private readonly say: (phrase: Phrase) => string,
    private readonly focus: Component | undefined,
  ) {}

  place(component: Component, room: Room, indent = 0): Placed[] {
    if (component.kind === 'vertical') return this.#stack(component, room);
    if (component.kind === 'horizontal') return this.#line(component, room);
    const control = this.controls.get(component);
    const rows = control?.draw({ ...room, indent, focused: component === this.focus }) ?? [];
    if (component.kind !== 'tabs')
      return [{ ...room, height: room.height ?? rows.length, component, indent, rows }];
    const content = control instanceof TabsControl ? component.tabs[control.active]?.content : undefined;
    const below = { ...room, y: room.y + rows.length, height: room.height && room.height - rows.length };
    return [
      { ...room, height: rows.length, component, indent, rows },
      ...(content ? this.place(content, below) : []),
    ];
  }

  #stack({ children }: Layout, room: Room): Placed[] {
    const parts = children.filter(isShown);
    const captions = parts.map((part) => widthOf(this.say(captionOf(part) ?? '')));
    const wanted = Math.min(Math.max(...captions) + 6, 30);
    // In a narrow window the captions go above their values.
    const indent = room.width - wanted < LEAST_WIDTH ? 0 : wanted;
    // Captioned rows stand close, like a form on paper; a blank row parts the others.
    const gaps = parts.map((_, index) => Number(index > 0 && !(captions[index] && captions[index - 1])));
    const widthFor = (part: Component): number =>
      Math.min(cellsOf(part.width, room.width, 'column') ?? room.width, room.width);
    const natural = parts.map(
      (part) =>
        cellsOf(part.height, room.height ?? 0, 'row') ||
        bottomOf(this.place(part, { x: 0, y: 0, width: widthFor(part) }, indent)),
    );
    const heights = expanded(
      parts,
      natural,
      (room.height ?? 0) - [...natural, ...gaps].reduce((a, b) => a + b, 0),
    );
    let { y } = room;
    return parts.flatMap((part, index) => {
      const area = {
        x: room.x,
        y: y + (gaps[index] ?? 0),
        width: widthFor(part),
        height: heights[index] ?? 0,
      };
      y = area.y + area.height;
      return this.place(part, area, indent);
    });
  }

  #line(layout: Layout, room: Room): Placed[] {
    const parts = layout.children.filter(isShown);
    const natural = parts.map(
      (part) =>
        cellsOf(part.width, room.width, 'column') ?? this.controls.get(part)?.width?.() ?? LEAST_WIDTH,
    );
    const spare = room.width - natural.reduce((a, b) => a + b, 0);
    if (spare < 0) return this.#stack({ ...layout, children: parts }, room);
    const widths = expanded(parts, natural, spare);
    let { x } = room;
    return parts.flatMap((part, index) => {
      const area = { ...room, x, width: widths[index] ?? 0 };
      x += area.width;
      return this.place(part, area);
    });
  }
}
