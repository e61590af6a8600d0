import { screen, waitFor } from '@testing-library/react';
import { choice, date, defineContainer, defineRole, grant, money, reference, text } from '#core';
import { startTestApp } from 'kontor/testing';
import { openKontor } from '../render.fixture.js';

const teams = defineContainer('teams', { fields: { name: text({ required: true }) } });

export const tickets = defineContainer('tickets', {
  singular: 'Ticket',
  fields: {
    name: text({ required: true }),
    teamId: reference(teams),
    cost: money(),
    due: date(),
    status: choice(['open', 'closed'], { required: true, default: 'open' }),
  },
  states: { field: 'status' },
  actions: { close: { from: ['open'], to: 'closed' } },
});

const containers = [teams, tickets];
const roles = [
  defineRole('AGENT', { name: 'Agent', grants: [grant(teams, 'READ'), grant(tickets, 'EDIT')] }),
  defineRole('JUNIOR', {
    name: 'Junior',
    grants: [
      grant(teams, 'READ'),
      grant(tickets, 'READ'),
      grant(tickets, 'EDIT', { rows: { name: 'Mouse' } }),
    ],
  }),
  defineRole('GUEST', {
    name: 'Guest',
    grants: [grant(tickets, 'READ', { fields: { cost: 'HIDE' }, actions: { export: 'HIDE' } })],
  }),
];

/** The names in the main table, from the top. */
export const shownNames = () =>
  [...document.querySelectorAll('[data-pane=table] [role=gridcell][data-key=name]')]
    .map((cell) => cell.textContent)
    .filter(Boolean);

export const expectRows = (names) => waitFor(() => expect(shownNames()).toEqual(names));

/** A server for the tests of one file, with the same three tickets before each. */
export function helpdesk() {
  let app;
  let admin;
  let teamIds;
  beforeAll(async () => {
    app = await startTestApp({ containers, roles });
    admin = await app.signInAs('ADMIN');
    const team = async (name) => (await admin.post('/api/teams', { name })).body.id;
    teamIds = [await team('North'), await team('South')];
  });
  afterAll(() => app.close());

  const stored = async () => (await admin.get('/api/tickets')).body;
  beforeEach(async () => {
    for (const { id } of await stored()) await admin.delete(`/api/tickets/${id}`);
    await admin.post('/api/tickets', { name: 'Keyboard', teamId: teamIds[0], cost: '30' });
    await admin.post('/api/tickets', { name: 'Mouse', teamId: teamIds[1], cost: '10' });
    const { body } = await admin.post('/api/tickets', { name: 'Screen', teamId: teamIds[0], cost: '200' });
    await admin.post(`/api/tickets/${body.id}/actions/close`);
  });

  return {
    stored,
    signInAs: (role) => app.signInAs(role),
    /** Opens the tickets' Workspace for a role or a client, and waits for its rows. */
    async open(who, { search = '', ...props } = {}) {
      const client = typeof who === 'string' ? await app.signInAs(who) : who;
      const user = openKontor(client, `/tickets${search}`, { containers, ...props });
      await screen.findByRole('toolbar');
      await waitFor(() => expect(shownNames()).not.toEqual([]));
      return user;
    },
  };
}
