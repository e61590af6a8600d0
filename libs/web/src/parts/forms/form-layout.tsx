import { styled } from '@mui/material/styles';
import {
  type ComponentType,
  type CSSProperties,
  type KeyboardEvent,
  type ReactNode,
  Suspense,
  useRef,
} from 'react';
import { type ContainerModel, isChosenId } from '#core';
import { useLocale } from '../../base/language/locale.js';
import type { InputProps } from '../../base/modules/field-view.js';
import { BoundInput } from './bound-input.js';
import { inputsIn, useFocusWish } from './focus.js';
import { fieldsIn, isWide, type Layout, type LayoutCell } from './layout.js';
import { AdminForm } from './lazy-admin-form.js';
import { useFormState, useOpenForm } from './record-form.js';

export type CustomInputs<Name extends string = string> = {
  readonly [Field in Name]?: ComponentType<InputProps>;
};

export interface FormLayoutProps {
  /** Every field in the order of its definition, unless given. */
  readonly layout?: Layout;
  readonly inputs?: CustomInputs;
  /** Enter in an input goes on to the next, unless it submits a dialog. */
  readonly enterAdvances?: boolean;
}

const GAP = 12;
const NARROWEST = 140;

const Sheet = styled('div')(({ theme }) => ({
  containerType: 'inline-size',
  '& .rows': {
    display: 'flex',
    flexDirection: 'column',
    gap: 8,
    minWidth: 0,
    margin: 0,
    padding: 0,
    border: 0,
  },
  '& .row': { display: 'flex', gap: `8px ${GAP}px`, alignItems: 'start' },
  '& .row > *': { flex: 'var(--flex)', minWidth: 0 },
  '& .row:has(> * > fieldset)': { gap: '16px 28px' },
  '& .flow': {
    display: 'grid',
    gridTemplateColumns: 'repeat(auto-fill, minmax(min(200px, 45%), 1fr))',
    gap: '8px 12px',
  },
  '& .wide': { gridColumn: 'span 2' },
  '& legend': {
    width: '100%',
    margin: '0 0 8px',
    padding: '0 0 4px',
    borderBottom: `1px solid ${(theme.vars ?? theme).palette.divider}`,
    fontSize: 12,
    fontWeight: 600,
  },
  '@container (max-width: 720px)': {
    '& .row:has(> * > fieldset)': { flexWrap: 'wrap', '& > *': { flex: '100%' } },
    '& .row:not(:has(> * > fieldset))': { flexWrap: 'wrap', '& > *': { flex: 'var(--wrapping)' } },
  },
}));

/** The fields of a form without a layout. A generated id is no input. */
export const formFields = (container: ContainerModel): string[] =>
  [...container.fields.values()]
    .filter((field) => field.kind !== 'children' && (field !== container.id || isChosenId(field)))
    .map(({ name }) => name);

/** A cell of two shares also takes the gap between them, so that it lines up with two cells in the row above. */
function sizeOf(cell: LayoutCell): CSSProperties {
  const width = typeof cell === 'string' ? 1 : (cell.width ?? 1);
  const flex = (least: number): string =>
    typeof width === 'number' ? `${width} 1 ${Math.max(0, width * (least + GAP) - GAP)}px` : `0 1 ${width}`;
  return { '--flex': flex(0), '--wrapping': flex(NARROWEST) } as CSSProperties;
}

function advance(event: KeyboardEvent<HTMLElement>): void {
  const { target, key, ctrlKey, metaKey, shiftKey } = event;
  if (
    key !== 'Enter' ||
    ctrlKey ||
    metaKey ||
    event.nativeEvent.isComposing ||
    !(target instanceof HTMLInputElement)
  )
    return;
  const inputs = inputsIn(event.currentTarget);
  if (inputs.includes(target)) inputs[inputs.indexOf(target) + (shiftKey ? -1 : 1)]?.focus();
}

/** The inputs of the enclosing form, in rows and boxes. A box with nothing that the user may see is left out. */
export function FormLayout({ layout, inputs, enterAdvances }: FormLayoutProps): ReactNode {
  const { container } = useOpenForm();
  const { say } = useLocale();
  const root = useRef<HTMLDivElement>(null);
  const names = layout ? fieldsIn(layout) : formFields(container);
  const hidden = useFormState(({ levelOf }) => names.filter((name) => levelOf(name) === 'HIDE').join()).split(
    ',',
  );
  useFocusWish(root);

  const isShown = (cell: LayoutCell): boolean => {
    const held = fieldsIn([[cell]]);
    return !held.length || held.some((name) => !hidden.includes(name));
  };
  const input = (name: string): ReactNode => <BoundInput key={name} name={name} input={inputs?.[name]} />;
  const draw = (cell: LayoutCell): ReactNode => {
    if (typeof cell === 'string') return input(cell);
    if ('field' in cell) return input(cell.field);
    if ('component' in cell)
      return (
        <Suspense>
          <AdminForm>
            <div className="rows">
              <cell.component />
            </div>
          </AdminForm>
        </Suspense>
      );
    return (
      <fieldset className="rows">
        {cell.title && <legend>{say(cell.title)}</legend>}
        {drawRows(cell.rows)}
      </fieldset>
    );
  };
  const drawRows = (rows: Layout): ReactNode =>
    rows.map((row, index) => {
      const cells = row.filter(isShown);
      return (
        cells.length > 0 && (
          <div key={index} className="row">
            {cells.map((cell, place) => (
              <div key={place} style={sizeOf(cell)}>
                {draw(cell)}
              </div>
            ))}
          </div>
        )
      );
    });
  const flowing = (name: string): ReactNode => {
    const field = container.fields.get(name);
    return field && isWide(field) ? (
      <div key={name} className="wide">
        {input(name)}
      </div>
    ) : (
      input(name)
    );
  };

  return (
    <Sheet ref={root} onKeyDown={enterAdvances ? advance : undefined}>
      {layout ? (
        <div className="rows">{drawRows(layout)}</div>
      ) : (
        <div className="flow">{names.filter(isShown).map(flowing)}</div>
      )}
    </Sheet>
  );
}
