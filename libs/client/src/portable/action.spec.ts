import { Observable } from '../state/observable.js';
import { Action } from './action.js';
import { derived } from './bound.js';

test('follows what enables it, and does not run while disabled', async () => {
  const count = new Observable(0);
  const run = jest.fn();
  const action = new Action({ caption: 'Book', enabled: derived([count], () => count.get() > 0), run });
  const seen = [];
  const end = action.subscribe(() => seen.push(action.enabled));
  await action.execute();
  expect(run).not.toHaveBeenCalled();
  count.set(1);
  end();
  await action.execute();
  expect(run).toHaveBeenCalledTimes(1);
  expect(seen).toEqual([true]);
});

test('runs once for a double click', async () => {
  const run = jest.fn(async () => undefined);
  const action = new Action({ caption: 'Book', run });
  await Promise.all([action.execute(), action.execute()]);
  expect(run).toHaveBeenCalledTimes(1);
});

test('passes a failure on, and can be tried again', async () => {
  const action = new Action({ caption: 'Book', run: () => Promise.reject(new Error('No')) });
  await expect(action.execute()).rejects.toThrow('No');
  expect(action.enabled).toBe(true);
});
