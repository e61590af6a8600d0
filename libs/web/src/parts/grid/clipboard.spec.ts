import fc from 'fast-check';
import { formatBlock, parseBlock } from './clipboard.js';

describe('a block on the clipboard', () => {
  it.each([
    [
      'Chai\t2\r\nTofu\t3\r\n',
      [
        ['Chai', '2'],
        ['Tofu', '3'],
      ],
    ],
    ['\t5\t', [['', '5', '']]],
    ['"two\nlines"\t"a ""b"""', [['two\nlines', 'a "b"']]],
    ['12" pizza\t"open', [['12" pizza', '"open']]],
    ['a\n\nb', [['a'], [''], ['b']]],
  ])('reads %j', (text, block) => expect(parseBlock(text)).toEqual(block));

  it('is read as it was written', () => {
    const cell = fc.string({ unit: fc.constantFrom('a', '"', '\t', '\n', ' ', 'я') });
    const block = fc.array(fc.array(cell, { minLength: 2 }), { minLength: 1 });
    fc.assert(
      fc.property(block, (given) => void expect(parseBlock(formatBlock(given))).toEqual(given)),
      { seed: 1 },
    );
  });
});
