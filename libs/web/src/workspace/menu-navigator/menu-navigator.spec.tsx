/** @jest-environment ./libs/web/src/dom.fixture.ts */
import { screen, waitFor, within } from '@testing-library/react';
import { defineModule } from '../../base/modules/web-module.js';
import { defineWorkspace } from '../definition/define-workspace.js';
import { expectRows, helpdesk, tickets } from '../tickets.fixture.js';
import { toolbarItems } from './toolbar-items.js';

const server = helpdesk();

const toolbar = () => within(screen.getByRole('toolbar'));
const button = (name) => toolbar().getByLabelText(name);
const labels = () =>
  toolbar()
    .getAllByRole('button')
    .map((each) => each.getAttribute('aria-label'));
const statuses = async () => (await server.stored()).map(({ status }) => status);

/** Why a button cannot be used, as its tooltip says; nothing where it can. */
const expectReason = (name, reason) =>
  waitFor(() =>
    expect(button(name).matches('[aria-disabled=true]') ? button(name).title : undefined).toBe(reason),
  );

const cell = (name) => within(screen.getByRole('grid')).getByText(name);
const tick = (user, name) => user.click(within(cell(name).closest('[role=row]')).getByRole('checkbox'));

test.each([
  ['AGENT', ['Add', 'Delete', 'Print', 'Print list', 'Filter', 'Close', 'Edit selected', 'Import', 'Export']],
  ['GUEST', ['Print', 'Print list', 'Filter']],
])('%s has the buttons that the role allows', async (role, expected) => {
  await server.open(role);
  expect(labels()).toEqual([...expected, 'Keyboard shortcuts']);
});

test('a button that cannot be used says why, and does nothing', async () => {
  const user = await server.open('JUNIOR');
  await expectReason('Close', 'Select a row first.');
  await expectReason('Edit selected', 'Tick the rows to change first.');
  await user.click(cell('Mouse'));
  await expectReason('Close', undefined);
  await user.click(cell('Keyboard'));
  await expectReason('Close', 'Keyboard: your roles do not allow this.');
  await expectReason('Delete', 'Keyboard: your roles do not allow this.');

  await user.keyboard('{Alt>}r{/Alt}');
  await screen.findByText('Keyboard: your roles do not allow this.');
  expect(button('Delete').getAttribute('aria-pressed')).toBe('false');
});

test('an action runs on the active record by its shortcut, and is then barred by the state', async () => {
  const user = await server.open('AGENT');
  await user.click(cell('Mouse'));
  await expectReason('Close', undefined);
  await user.keyboard('{Alt>}{Shift>}[Digit1]{/Shift}{/Alt}');
  await screen.findByText('Close: done for Mouse');
  expect(await statuses()).toEqual(['open', 'closed', 'closed']);
  await expectReason('Close', 'Mouse: not possible while it is “Closed”.');
});

test('an action on ticked rows asks first', async () => {
  const user = await server.open('AGENT');
  await tick(user, 'Keyboard');
  await tick(user, 'Mouse');
  await user.click(button('Close'));
  const question = await screen.findByRole('dialog', { name: 'Close: 2 rows' });
  expect(await statuses()).toEqual(['open', 'open', 'closed']);
  await user.click(within(question).getByText('Close'));
  await screen.findByText('Close: done for 2 rows');
  expect(await statuses()).toEqual(['closed', 'closed', 'closed']);
});

test('Delete marks rows, deletes them on confirmation, and can be undone', async () => {
  const user = await server.open('AGENT');
  await user.click(button('Delete'));
  await screen.findByText('Delete 0 rows');
  await user.click(cell('Mouse'));
  await user.click(await screen.findByText('Delete 1 row'));
  await expectRows(['Keyboard', 'Screen']);
  await user.click(await screen.findByText('Undo'));
  await expectRows(['Keyboard', 'Mouse', 'Screen']);
});

test('Filter hides the panel, and then counts the conditions', async () => {
  const user = await server.open('AGENT', { search: '?filter={"status":"open"}' });
  await user.keyboard('{Alt>}f{/Alt}');
  await waitFor(() => expect(screen.queryByRole('search')).toBeNull());
  expect([button('Filter').getAttribute('aria-pressed'), button('Filter').textContent]).toEqual([
    'false',
    'Filter1',
  ]);
});

test('the arrow keys go round the buttons', async () => {
  const user = await server.open('GUEST');
  await user.keyboard('{Shift>}{F6}{F6}{/Shift}');
  expect(document.activeElement).toBe(button('Print'));
  await user.keyboard('{ArrowLeft}');
  expect(document.activeElement).toBe(button('Keyboard shortcuts'));
  await user.keyboard('{ArrowRight}{ArrowRight}');
  expect(document.activeElement).toBe(button('Print list'));
});

test('a definition changes and adds buttons, also those that a module brings', async () => {
  const stamp = ({ container }) => [
    { name: 'stamp', section: 'end', label: `Stamp ${container.name}`, run() {} },
  ];
  const toolbar = [
    { name: 'export', hidden: () => true },
    { name: 'print', label: 'Labels' },
    {
      name: 'greet',
      label: 'Greet',
      disabled: ({ record }) => !record && 'Whom?',
      run: ({ record, notify }) => notify(`Hello, ${record.name}`),
    },
  ];
  const user = await server.open('AGENT', {
    workspaces: [defineWorkspace(tickets, { toolbar })],
    modules: [defineModule({ name: 'stamps', extensions: [toolbarItems.add(stamp)] })],
  });
  expect(labels()).toEqual(expect.arrayContaining(['Labels', 'Import', 'Stamp tickets']));
  expect(labels()).not.toContain('Export');
  await expectReason('Greet', 'Whom?');
  await user.click(cell('Mouse'));
  await expectReason('Greet', undefined);
  await user.click(button('Greet'));
  await screen.findByText('Hello, Mouse');
});
