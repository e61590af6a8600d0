import { ApplicationController } from './application-controller.js';
import { Ask, CreateRecord, OpenRecord } from './intentions.js';
import { StackPort } from './view-port.js';

const reader = { roles: [], access: { orders: { level: 'READ', fields: {}, tabs: {}, actions: {} } } };

function setUp(...modules) {
  const dialogs = new StackPort(['modal']);
  const tabs = new StackPort(['titled', 'iconed']);
  const controller = new ApplicationController(
    [{ name: 'ports', ports: [dialogs, tabs] }, ...modules],
    () => reader,
  );
  return { controller, dialogs: dialogs.views, tabs: tabs.views };
}
const dialog = (more = {}) => ({ kind: Ask.kind, traits: ['modal', 'titled'], ...more });
const tab = (more = {}) => ({ kind: OpenRecord.kind, traits: ['titled', 'iconed'], ...more });
const settle = () => new Promise((resolve) => setTimeout(resolve));

test('a view goes to the port that takes its traits, and answers its caller', async () => {
  const { controller, dialogs, tabs } = setUp({ name: 'a', views: [dialog(), tab()] });
  void controller.process(OpenRecord('orders', 7));
  const answer = controller.process(Ask('Sure?'));
  expect(tabs.get().map(({ params }) => params)).toEqual([{ container: 'orders', id: 7 }]);
  expect(dialogs.get()).toHaveLength(1);

  dialogs.get()[0].close(true);
  expect(await answer).toBe(true);
  expect(dialogs.get()).toEqual([]);
});

test('access is checked before a view is made', async () => {
  const model = jest.fn();
  const views = [tab({ model }), dialog({ kind: CreateRecord.kind, model })];
  const { controller } = setUp({ name: 'a', views });
  for (const info of [OpenRecord('users', 1), OpenRecord('constructor', 1), CreateRecord('orders')])
    await expect(controller.process(info)).rejects.toMatchObject({ status: 403 });
  expect(model).not.toHaveBeenCalled();
});

test('no view, or no port, is an error that says so', async () => {
  const { controller } = setUp({ name: 'a', views: [tab({ traits: ['main'] })] });
  await expect(controller.process(Ask('?'))).rejects.toThrow('No view is registered for Ask');
  await expect(controller.process(OpenRecord('orders', 1))).rejects.toThrow(
    'No view port takes the view for OpenRecord, whose traits are: main',
  );
});

test('a model is told of its life in order, and may refuse its end', async () => {
  const told = [];
  let willing = false;
  const model = () => ({
    initialized: async () => void told.push('initialized'),
    shown: () => told.push('shown'),
    closing: () => (told.push('closing'), willing),
    closed: () => told.push('closed'),
  });
  const { controller, dialogs } = setUp({ name: 'a', views: [dialog({ model })] });
  const answer = controller.process(Ask('?'));
  await settle();
  const [view] = dialogs.get();
  expect(await view.dismiss()).toBe(false);
  willing = true;
  expect(await view.dismiss()).toBe(true);
  expect(await answer).toBeUndefined();
  expect(told).toEqual(['initialized', 'shown', 'closing', 'closing', 'closed']);
});

test('a guard on any view stops closing them all, until it is released', async () => {
  const { controller, tabs } = setUp({ name: 'a', views: [tab()] });
  void controller.process(OpenRecord('orders', 1));
  const release = tabs.get()[0].guard(() => false);
  expect(await controller.mayCloseAll()).toBe(false);
  release();
  expect(await controller.mayCloseAll()).toBe(true);
});

test("a later module's view wins where it accepts the parameters", () => {
  const usual = tab();
  const special = tab({ accepts: ({ id }) => id === 2 });
  const { controller } = setUp({ name: 'a', views: [usual] }, { name: 'b', views: [special] });
  expect(controller.viewFor(OpenRecord('orders', 1))).toBe(usual);
  expect(controller.viewFor(OpenRecord('orders', 2))).toBe(special);
});

test('the menu holds what the user may open', () => {
  const menu = ['orders', 'users'].map((title) => ({ title, open: OpenRecord(title, 1) }));
  const { controller } = setUp({ name: 'a', views: [tab()], menu });
  expect(controller.menu().map(({ title }) => title)).toEqual(['orders']);
});

test('start-up listeners run one after the other, in their order', async () => {
  const ran = [];
  const listener = (name, order) => ({ order, run: () => settle().then(() => void ran.push(name)) });
  const { controller } = setUp(
    { name: 'a', startup: [listener('last', 5), listener('second')] },
    { name: 'b', startup: [listener('third'), listener('first', -1)] },
  );
  await controller.start();
  expect(ran).toEqual(['first', 'second', 'third', 'last']);
});
