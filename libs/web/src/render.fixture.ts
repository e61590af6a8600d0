// Draws Kontor's components against a real server. A spec that uses this starts with the line
// /** @jest-environment ./libs/web/src/dom.fixture.ts */
import { cleanup, configure, render, screen, waitFor } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { createElement } from 'react';
import { OpenShell } from '#client';
import { Kontor } from './application/kontor.js';
import { mainView } from './base/modules/web-module.js';

jest.mock('@fontsource-variable/inter/wght.css', () => ({}));

configure({
  // Only a failing test waits this long.
  asyncUtilTimeout: 20_000,
  // Working out from the styles what is hidden takes jsdom seconds for each query.
  defaultHidden: true,
  getElementError: (message) => new Error(message?.split('\n\n')[0]),
});
// The server answers when it will, and so not inside React's `act`. Tests wait for what they expect.
beforeEach(() => {
  globalThis.IS_REACT_ACT_ENVIRONMENT = false;
});

const nodeFetch = globalThis.fetch;
let closePage;
let isLive;

/** As in a browser, the page's requests go to its server with its cookie, and end when it closes. */
function connect({ url, headers: cookie }) {
  const page = new AbortController();
  isLive = false;
  globalThis.fetch = async (address, init = {}) => {
    if (!String(address).startsWith('/')) return nodeFetch(address, init);
    const headers = new Headers(init.headers);
    for (const [name, value] of Object.entries(cookie)) headers.set(name, value);
    const signal = AbortSignal.any([page.signal, init.signal].filter(Boolean));
    const response = await nodeFetch(url + address, { ...init, headers, signal });
    isLive ||= response.headers.get('content-type')?.startsWith('text/event-stream');
    return response;
  };
  closePage = () => {
    page.abort();
    globalThis.fetch = nodeFetch;
  };
}

/** Waits until the page hears of other people's writes. It would miss one that is made before. */
export const untilLive = () => waitFor(() => expect(isLive).toBe(true));

afterEach(() => {
  cleanup();
  closePage?.();
  localStorage.clear();
  sessionStorage.clear();
});

/**
 * Opens the whole front end at an address, as the user of a `TestClient`, and gives their keyboard and mouse:
 * `const user = openKontor(await app.signInAs('CLERK'), '/orders', { containers })`.
 */
export function openKontor(client, address, props) {
  connect(client);
  history.replaceState(null, '', address);
  render(createElement(Kontor, props));
  return userEvent.setup();
}

/** Draws one element in place of the shell, with all that Kontor's hooks need around it. */
export async function renderInKontor(client, element, { containers = [], modules = [], ...props } = {}) {
  const component = () => createElement('div', { 'data-testid': 'rendered' }, element);
  const alone = { name: 'test', views: [mainView(OpenShell, { component })] };
  const user = openKontor(client, '/', { ...props, containers, modules: [...modules, alone] });
  await screen.findByTestId('rendered');
  return user;
}
