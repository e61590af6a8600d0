import type { ReactNode, Ref } from 'react';

export const ROW_HEIGHT = 30;
/** The row index of the column headers, which the keyboard reaches from the first row. */
export const HEADER = -1;

export type Device = 'pointer' | 'keyboard';

export interface CellEditorProps<R> {
  readonly row: R;
  readonly index: number;
  /** The character that started the edit. Without one, the editor starts from the cell's value. */
  readonly typed: string | undefined;
  /** Reports a draft. The grid keeps the last one, and hands it on when the edit ends. */
  readonly onChange: (value: unknown) => void;
  /** Ends the edit at once, as after a click on a suggestion. */
  readonly commit: () => void;
}

export interface GridColumn<R> {
  readonly key: string;
  readonly header: string;
  /** In pixels. Spare room is shared out, unless the column is `fixed`. */
  readonly width?: number;
  /** How far it gives way before the grid scrolls sideways; not at all unless given. */
  readonly minWidth?: number;
  readonly fixed?: boolean;
  readonly align?: 'end' | 'center';
  cell(row: R, index: number): ReactNode;
  /** What a copy of the cell holds. */
  text?(row: R): string;
  editor?(props: CellEditorProps<R>): ReactNode;
  readonly footer?: ReactNode;
  readonly sorted?: 'ASC' | 'DESC';
}

/** How a row differs from a plain one. */
export interface RowLook {
  readonly active?: boolean;
  /** Set on the rows that can be selected. */
  readonly selected?: boolean;
  readonly tone?: 'group' | 'muted' | 'marked';
  /** In a tree, the depth from 0. */
  readonly level?: number;
  /** Set on the rows that have rows under them. */
  readonly expanded?: boolean;
  readonly movable?: boolean;
}

export interface GridSelection {
  readonly extent: 'none' | 'some' | 'all';
  toggle(index: number): void;
  addRange(from: number, to: number): void;
  toggleAll(): void;
}

/** Pixels, by column key. */
export type Widths = Readonly<Record<string, number>>;

/** What the headers can do. Each is optional. */
export interface GridHeaders {
  /** `add` keeps the other sort keys. */
  sort?(key: string, add: boolean): void;
  resize?(widths: Widths): void;
  move?(key: string, onto: string): void;
  openMenu?(key: string, anchor: HTMLElement): void;
}

export interface GridHandle {
  /** Focuses the grid where its cursor is. */
  focus(): void;
  focusCell(index: number, key?: string, options?: { readonly edit?: boolean }): void;
  /** Moves the cursor to a row without taking the focus. */
  showRow(index: number): void;
  cursorRow(): number;
}

export interface GridProps<R> {
  readonly label: string;
  readonly columns: readonly GridColumn<R>[];
  readonly rowCount: number;
  /** `undefined` while the row is on its way. */
  readonly rowAt: (index: number) => R | undefined;
  readonly lookOf?: (row: R, index: number) => RowLook;
  readonly isEditable?: (row: R, key: string, index: number) => boolean;
  readonly errorAt?: (index: number, key: string) => string | undefined;
  /** `row` is as it was when the edit began: a live update may have put another at that index since. */
  readonly onChange?: (index: number, key: string, value: unknown, row: R) => void;
  /** A block of text for the given columns, from a row downwards. It may run past the last row. */
  readonly onPaste?: (index: number, keys: string[], block: string[][]) => void;
  readonly onUndo?: () => void;
  readonly onRemoveRows?: (indexes: number[]) => void;
  /** Enter or a double click on a cell that cannot be edited. */
  readonly onOpen?: (row: R, index: number, by: Device) => void;
  /** The user has moved the cursor to a row. */
  readonly onCursor?: (index: number, by: Device) => void;
  /** The first and the last row that are drawn. */
  readonly onViewport?: (first: number, last: number) => void;
  /** Makes the grid a tree grid. */
  readonly onExpand?: (index: number, expanded: boolean) => void;
  /** A row was dragged onto another, or onto the `HEADER`. */
  readonly onMoveRow?: (row: R, onto: number) => void;
  readonly selection?: GridSelection;
  readonly headers?: GridHeaders;
  /** Shown in place of the rows when there are none. */
  readonly empty?: ReactNode;
  readonly busy?: boolean;
  readonly ref?: Ref<GridHandle>;
}

export interface CellAddress {
  readonly row: number;
  readonly column: number;
}
