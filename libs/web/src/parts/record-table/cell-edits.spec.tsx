/** @jest-environment ./libs/web/src/dom.fixture.ts */
import { screen, waitFor, within } from '@testing-library/react';
import { defineWorkspace } from '../../workspace/definition/define-workspace.js';
import { helpdesk, tickets } from '../../workspace/tickets.fixture.js';

const server = helpdesk();

const costCells = () => document.querySelectorAll('[data-pane=table] [role=gridcell][data-key=cost]');
const costs = async () => (await server.stored()).map(({ cost }) => cost);
const closeTab = (user) => user.click(screen.getByLabelText('Close Tickets'));
const question = async () => within(await screen.findByRole('dialog', { name: 'Save your changes?' }));
const isGone = (role) => waitFor(() => expect(screen.queryByRole(role)).toBeNull());
const mayUnload = () => dispatchEvent(new Event('beforeunload', { cancelable: true }));

async function withRefusedCell() {
  const client = await server.signInAs('AGENT');
  const user = await server.open(client);
  await user.click(costCells()[0]);
  await user.keyboard('much{Enter}');
  await screen.findByText('Save again');
  return { user, client };
}

test('a refused cell keeps its tab open until it is discarded', async () => {
  const { user } = await withRefusedCell();
  await closeTab(user);
  await user.click((await question()).getByText('Save'));
  await isGone('dialog');
  expect(costCells()[0].textContent).toContain('much');
  await closeTab(user);
  await user.click((await question()).getByText('Discard'));
  await isGone('grid');
});

test('a refused cell has the browser ask before the page is left', async () => {
  const { user } = await withRefusedCell();
  expect(mayUnload()).toBe(false);
  await user.click(screen.getByText('Discard'));
  await waitFor(() => expect(mayUnload()).toBe(true));
});

test('a refused cell is asked about before signing out', async () => {
  const { user, client } = await withRefusedCell();
  await user.click(screen.getByRole('button', { name: /agent/i }));
  await user.click(await screen.findByText('Sign out'));
  await user.click((await question()).getByText('Keep editing'));
  await isGone('dialog');
  expect(costCells()[0].textContent).toContain('much');
  expect((await client.get('/api/auth/me')).status).toBe(200);
});

test('a tab that is closed during a paste waits for all of its rows', async () => {
  let answer;
  const answered = new Promise((resolve) => (answer = resolve));
  const change = jest.fn(async ({ id }, changes, { api }) => {
    await answered;
    return api.of(tickets).update(id, changes);
  });
  const user = await server.open('AGENT', {
    search: '?sort=["name","ASC"]',
    workspaces: [defineWorkspace(tickets, { handlers: { change } })],
  });
  await user.click(costCells()[0]);
  await user.paste('1\n2\nmuch\n');
  await waitFor(() => expect(change).toHaveBeenCalled());
  await closeTab(user);
  answer();
  (await question()).getByText(/Screen has changes/);
  expect(await costs()).toEqual(['1.00', '2.00', '200.00']);
});
