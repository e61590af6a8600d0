import { customized } from './item.js';

describe("an application's toolbar items", () => {
  const steps = [];
  const standard = [
    { name: 'print', section: 'standard', label: 'Print', run: () => steps.push('standard') },
    {
      name: 'confirm',
      section: 'actions',
      label: 'Confirm',
      disabled: 'It is shipped.',
      run: () => undefined,
    },
  ];
  const items = (own) =>
    customized(
      standard,
      own,
      (name) => ['print', 'confirm', 'delete'].includes(name),
      { mode: 'NORMAL' },
      String,
    );

  it('can wrap a standard one', async () => {
    const [print] = items([
      { name: 'print', label: 'Labels', run: ({ proceed }) => steps.push('own') && proceed() },
    ]);
    await print.run({});
    expect([print.label, steps]).toEqual(['Labels', ['own', 'standard']]);
  });

  it('can be added, and can hide one', () => {
    const own = [
      { name: 'print', hidden: () => true },
      { name: 'copy', label: 'Copy', run() {}, disabled: () => 'Not now.' },
    ];
    expect(items(own).map(({ label, disabled }) => [label, disabled])).toEqual([
      ['Confirm', 'It is shipped.'],
      ['Copy', 'Not now.'],
    ]);
  });

  it('cannot bring back what access or the state takes away', () => {
    const own = [
      { name: 'delete', label: 'Bin', run() {} },
      { name: 'confirm', disabled: () => false },
    ];
    expect(items(own).map(({ name, disabled }) => [name, disabled])).toEqual([
      ['print', undefined],
      ['confirm', 'It is shipped.'],
    ]);
  });
});
