import { buildModel, containerOf, defineContainer, text } from '#core';
import { bestMatch, readSearch } from './catalogue-search.js';

describe('the search of a catalogue', () => {
  it.each([
    ['12*chai', 12, 'chai'],
    [' 3 * green tea ', 3, 'green tea'],
    ['7up', 1, '7up'],
    ['0*chai', 1, '0*chai'],
    ['5*', 5, ''],
  ])('reads %j', (typed, count, text) => expect(readSearch(typed)).toEqual({ count, text }));

  it('prefers the very name, and then a name that starts so', () => {
    const goods = containerOf(buildModel([defineContainer('goods', { fields: { name: text() } })]), 'goods');
    const records = ['Longlife Tofu', 'Tofu bites', 'Tófu'].map((name, id) => ({ id, version: 1, name }));
    expect(['tofu', 'tof', 'ofu'].map((typed) => bestMatch(goods, records, typed)?.name)).toEqual([
      'Tófu',
      'Tofu bites',
      'Longlife Tofu',
    ]);
  });
});
