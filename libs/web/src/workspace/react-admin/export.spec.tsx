/** @jest-environment ./libs/web/src/dom.fixture.ts */
import { screen, waitFor } from '@testing-library/react';
import { ExportButton } from 'react-admin';
import { defineWorkspace } from '../definition/define-workspace.js';
import { helpdesk, tickets } from '../tickets.fixture.js';

const desk = helpdesk();
const workspaces = [
  defineWorkspace(tickets, { toolbar: [{ name: 'csv', component: () => <ExportButton label="CSV" /> }] }),
];

async function exportAs(role) {
  const files = [];
  jest.spyOn(URL, 'createObjectURL').mockImplementation((file) => `#${files.push(file)}`);
  const user = await desk.open(role, { workspaces });
  await user.click(screen.getByRole('button', { name: 'CSV' }));
  return files;
}
afterEach(() => jest.restoreAllMocks());

test('a stock export has a column for each field, and no others', async () => {
  const files = await exportAs('JUNIOR');
  await waitFor(() => expect(files).toHaveLength(1));
  expect((await files[0].text()).split('\n')[0]).toBe('id,name,teamId,cost,due,status');
});

test('a stock export tells a user who may not export why nothing comes', async () => {
  const files = await exportAs('GUEST');
  await screen.findByText('Export: your roles do not allow this.');
  expect(files).toEqual([]);
});
