/** @jest-environment ./libs/web/src/dom.fixture.ts */
import { fireEvent, screen, waitFor, within } from '@testing-library/react';
import { useEffect, useState } from 'react';
import { startTestApp } from 'kontor/testing';
import { renderInKontor } from '../../render.fixture.js';
import { Grid } from './grid.js';

const FRUIT = [
  { code: 'A', name: 'Apple', price: '1' },
  { code: 'B', name: 'Banana', price: '2' },
  { code: 'C', name: 'Cherry', price: '3', locked: true },
  { code: 'D', name: 'Date', price: '4' },
];

function Editor({ value, typed, onChange }) {
  // The key that began the edit is its first draft.
  const [first] = useState(() => () => typed !== undefined && onChange(typed));
  useEffect(() => void first(), [first]);
  return <input defaultValue={typed ?? value} onChange={({ target }) => onChange(target.value)} />;
}

const columns = ['code', 'name', 'price'].map((key) => ({
  key,
  header: key,
  cell: (row) => row[key],
  text: (row) => row[key],
  editor: key === 'code' ? undefined : ({ row, ...props }) => <Editor value={row[key]} {...props} />,
}));

/** A grid with the state that its owner keeps: the rows, and which are selected. */
function Sheet({ initial = FRUIT, ...props }) {
  const [rows, setRows] = useState(initial);
  const change = (applies, changes) =>
    setRows((known) => known.map((row, index) => (applies(index) ? { ...row, ...changes(row) } : row)));
  const count = rows.filter(({ selected }) => selected).length;
  const selection = {
    extent: count === rows.length ? 'all' : count ? 'some' : 'none',
    toggle: (at) =>
      change(
        (index) => index === at,
        ({ selected }) => ({ selected: !selected }),
      ),
    addRange: (from, to) =>
      change(
        (index) => index >= Math.min(from, to) && index <= Math.max(from, to),
        () => ({ selected: true }),
      ),
    toggleAll: () =>
      change(
        () => true,
        () => ({ selected: count < rows.length }),
      ),
  };
  return (
    <>
      <Grid
        label="Fruit"
        columns={columns}
        rowCount={rows.length}
        rowAt={(index) => rows[index]}
        lookOf={({ selected = false }) => ({ selected })}
        isEditable={({ locked }) => !locked}
        onChange={(at, key, value) =>
          change(
            (index) => index === at,
            () => ({ [key]: value }),
          )
        }
        selection={selection}
        {...props}
      />
      <button>After</button>
    </>
  );
}

let app;
let client;
beforeAll(async () => {
  app = await startTestApp({ containers: [] });
  client = await app.signInAs('ADMIN');
});
afterAll(() => app.close());

async function open(props) {
  const user = await renderInKontor(client, <Sheet {...props} />);
  await user.tab();
  return user;
}

const grid = () => screen.getByRole('grid');
const cursor = () => document.getElementById(grid().getAttribute('aria-activedescendant'))?.textContent;
const textsOf = (row) =>
  within(row)
    .getAllByRole('gridcell')
    .slice(1)
    .map((cell) => cell.textContent);
const rows = () => screen.getAllByRole('row').slice(1).map(textsOf);
const selected = () => screen.queryAllByRole('row', { selected: true }).map((row) => textsOf(row)[0]);

describe('the cursor', () => {
  test('follows the keys, and stops at the edges', async () => {
    const user = await open();
    for (const [keys, cell] of [
      ['{ArrowUp}{ArrowLeft}', 'A'],
      ['{ArrowDown}{ArrowRight}', 'Banana'],
      ['{End}{ArrowRight}', '2'],
      ['{Home}', 'B'],
      ['{Control>}{End}{/Control}{ArrowDown}', '4'],
      ['{PageUp}', '1'],
    ]) {
      await user.keyboard(keys);
      expect([keys, cursor()]).toEqual([keys, cell]);
    }
  });

  test('reaches the last of many rows, of which few are drawn', async () => {
    const initial = Array.from({ length: 5000 }, (_, index) => ({ code: `No. ${index + 1}` }));
    const user = await open({ initial });
    expect(grid().getAttribute('aria-rowcount')).toBe('5001');
    await user.keyboard('{Control>}{ArrowDown}{/Control}');
    await waitFor(() => expect(cursor()).toBe('No. 5000'));
    expect(screen.queryByText('No. 1')).toBeNull();
    expect(rows().length).toBeLessThan(40);
    expect(document.activeElement).toBe(grid());
  });

  test('goes up to the headers, where Enter sorts and Shift+Enter adds a sort', async () => {
    const sort = jest.fn();
    const user = await open({ headers: { sort } });
    await user.keyboard('{ArrowUp}{Enter}{ArrowRight}{Shift>}{Enter}{/Shift}');
    expect(sort.mock.calls).toEqual([
      ['code', false],
      ['name', true],
    ]);
  });

  test('leaves the grid with Esc and Tab', async () => {
    const user = await open();
    await user.tab();
    expect([cursor(), document.activeElement]).toEqual(['Apple', grid()]);
    await user.keyboard('{Escape}');
    await user.tab();
    expect(document.activeElement).toBe(screen.getByText('After'));
  });
});

describe('selecting', () => {
  test('by Space, Shift with an arrow, and Ctrl+A', async () => {
    const user = await open();
    await user.keyboard(' {ArrowDown}{ArrowDown}{Shift>}{ArrowDown}{/Shift}');
    expect(selected()).toEqual(['A', 'C', 'D']);
    expect(screen.getAllByRole('checkbox')[0].getAttribute('aria-checked')).toBe('mixed');
    await user.keyboard('{Control>}a{/Control}');
    expect(selected()).toEqual(['A', 'B', 'C', 'D']);
  });

  test('by a click with Shift or Ctrl, and not by a plain one', async () => {
    const user = await open();
    await user.click(screen.getByText('Banana'));
    expect([cursor(), selected()]).toEqual(['Banana', []]);
    await user.keyboard('{Shift>}');
    await user.click(screen.getByText('Date'));
    await user.keyboard('{/Shift}{Control>}');
    await user.click(screen.getByText('Cherry'));
    expect(selected()).toEqual(['B', 'D']);
  });
});

describe('editing', () => {
  test('typing replaces a value, Tab goes on, and Enter returns to the first column of the run', async () => {
    const user = await open();
    await user.keyboard('{ArrowRight}Apricot{Tab}9{Enter}');
    expect(rows()[0]).toEqual(['A', 'Apricot', '9']);
    expect([cursor(), document.activeElement]).toEqual(['Banana', grid()]);
  });

  test('F2 starts from the value, and Esc drops what was typed', async () => {
    const user = await open();
    await user.keyboard('{ArrowRight}{F2}{End}s');
    expect(screen.getByRole('textbox').value).toBe('Apples');
    await user.keyboard('{Escape}');
    expect([cursor(), screen.queryByRole('textbox')]).toEqual(['Apple', null]);
  });

  test('a click elsewhere keeps what was typed', async () => {
    const user = await open();
    await user.dblClick(screen.getByText('Banana'));
    await user.keyboard('Berry');
    await user.click(screen.getByText('After'));
    expect(rows()[1]).toEqual(['B', 'Berry', '2']);
  });

  test('a locked cell takes no typing, and Enter opens its row', async () => {
    const onOpen = jest.fn();
    const user = await open({ onOpen });
    await user.click(screen.getByText('Cherry'));
    await user.keyboard('x{Enter}');
    expect(rows()[2]).toEqual(['C', 'Cherry', '3']);
    expect(onOpen.mock.calls).toEqual([[FRUIT[2], 2, 'keyboard']]);
  });

  test('a refused cell says why when the cursor is on it', async () => {
    const errorAt = (index, key) => (index === 1 && key === 'code' ? 'Taken' : undefined);
    const user = await open({ errorAt });
    expect(screen.queryByText('Taken')).toBeNull();
    await user.keyboard('{ArrowDown}');
    expect(within(grid()).getByRole('alert').textContent).toBe('Taken');
  });
});

test('the clipboard takes a cell or the selected rows, and gives a block', async () => {
  const onPaste = jest.fn();
  const user = await open({ onPaste });
  const copy = () => {
    const clipboard = new Map();
    fireEvent.copy(document, { clipboardData: { setData: (type, text) => clipboard.set(type, text) } });
    return clipboard.get('text/plain');
  };
  await user.keyboard('{ArrowRight}');
  expect(copy()).toBe('Apple');
  await user.keyboard('{Shift>}{ArrowDown}{/Shift}');
  expect(copy()).toBe('A\tApple\t1\nB\tBanana\t2');
  await user.paste('Fig\t5\nKiwi\t6\n');
  expect(onPaste.mock.calls).toEqual([
    [
      1,
      ['name', 'price'],
      [
        ['Fig', '5'],
        ['Kiwi', '6'],
      ],
    ],
  ]);
});
