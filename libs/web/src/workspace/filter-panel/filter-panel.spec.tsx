/** @jest-environment ./libs/web/src/dom.fixture.ts */
import { screen, waitFor, within } from '@testing-library/react';
import { expectRows, helpdesk } from '../tickets.fixture.js';

const server = helpdesk();
const ALL = ['Keyboard', 'Mouse', 'Screen'];

const panel = () => within(screen.getByRole('search'));
const button = (name) => panel().findByRole('button', { name });
const form = () => within(screen.getByRole('dialog', { name: 'Condition' }));
const filtered = (filter) => ({ search: `?${new URLSearchParams({ filter: JSON.stringify(filter) })}` });
const filterInAddress = () => JSON.parse(new URLSearchParams(location.search).get('filter'));

async function choose(user, label, option) {
  await user.click(form().getAllByRole('combobox', { name: label }).at(-1));
  await user.keyboard(`{Control>}a{/Control}${option}`);
  await user.click(await screen.findByRole('option', { name: option }));
}

test('/ goes to the search, which narrows the rows, and Enter goes back to them', async () => {
  const user = await server.open('AGENT');
  await user.keyboard('/mou');
  await expectRows(['Mouse']);
  expect(filterInAddress()).toEqual({ q: 'mou' });
  await user.keyboard('{Enter}');
  expect(document.activeElement).toBe(screen.getByRole('grid'));
});

test('a condition becomes a chip, which can be changed and removed', async () => {
  const user = await server.open('AGENT');
  await user.keyboard('{Alt>}c{/Alt}');
  await choose(user, 'Column', 'Cost');
  await choose(user, 'Comparison', 'is more than');
  await user.type(form().getByRole('textbox'), '20{Enter}');
  await expectRows(['Keyboard', 'Screen']);

  await user.click(await button(/^Cost is more than .*20/));
  await user.clear(form().getByRole('textbox'));
  await user.keyboard('100{Enter}');
  await expectRows(['Screen']);

  await user.click(await button(/^Remove: Cost is more than .*100/));
  await expectRows(ALL);
  expect(document.activeElement).toBe(await button('Add condition'));
});

test('an unfinished condition says what it lacks, and filters nothing', async () => {
  const user = await server.open('AGENT');
  await user.click(await button('Add condition'));
  await user.click(form().getByText('Apply'));
  expect(form().getByRole('alert').textContent).toBe('Choose a column.');
  await choose(user, 'Column', 'Name');
  await user.click(form().getByText('Apply'));
  expect(form().getByRole('alert').textContent).toBe('Enter a value.');
  expect(filterInAddress()).toBeNull();
});

test('the filter of a link shows in words, and Clear all ends it', async () => {
  const [{ teamId }] = await server.stored();
  const user = await server.open('AGENT', filtered({ teamId, status: 'open' }));
  await expectRows(['Keyboard']);
  await button('Team is North');
  await button('Status is Open');
  await user.click(await button('Clear all'));
  await expectRows(ALL);
  expect(panel().queryByText('Clear all')).toBeNull();
});

test('a hidden field is offered neither for a condition nor for sorting', async () => {
  const user = await server.open('GUEST');
  const offered = (role) => screen.getAllByRole(role).map((item) => item.textContent);
  await user.click(await button('Sort'));
  expect(offered('menuitem')).toContain('Due');
  expect(offered('menuitem')).not.toContain('Cost');
  await user.keyboard('{Escape}');
  await user.click(await button('Add condition'));
  await user.keyboard('{ArrowDown}');
  expect(offered('option')).toContain('Due');
  expect(offered('option')).not.toContain('Cost');
});

test('a click on a sort chip turns it round', async () => {
  const user = await server.open('AGENT', { search: `?sort=${JSON.stringify(['cost', 'ASC'])}` });
  await expectRows(['Mouse', 'Keyboard', 'Screen']);
  await user.click(await button('Cost, ascending'));
  await expectRows(['Screen', 'Keyboard', 'Mouse']);
  await button('Cost, descending');
});

test('a saved view brings its filter back', async () => {
  const user = await server.open('AGENT', filtered({ status: 'closed' }));
  await user.click(await button('Views'));
  await user.click(screen.getByText('Save this view…'));
  await user.type(within(screen.getByRole('dialog')).getByRole('textbox', { name: /Name/ }), 'Done{Enter}');
  await button('Views: Done');
  await waitFor(() => expect(screen.queryByRole('dialog')).toBeNull());

  await user.click(await button('Clear all'));
  await expectRows(ALL);
  await user.click(await button('Views'));
  await user.click(screen.getByRole('menuitem', { name: 'Done' }));
  await expectRows(['Screen']);
});
