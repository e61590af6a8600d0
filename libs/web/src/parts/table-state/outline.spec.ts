import fc from 'fast-check';
import { buildOutline, indexIn, locate, PAGE_SIZE, pagesFor, ROOT } from './outline.js';

const flat = (count) => buildOutline({ pagesOf: () => undefined, openUnder: () => undefined }, count);

describe('an outline', () => {
  it('asks for the first page and those in view, of a million rows', () => {
    expect(pagesFor(flat(1_000_000), 999_890, 1_000_040).map(({ page }) => page)).toEqual([0, 9998, 9999]);
  });

  it('lists any tree as a walk of its open nodes would', () => {
    const nodes = fc.array(fc.record({ parent: fc.nat(6), open: fc.boolean() }), {
      maxLength: 900,
      size: 'max',
    });
    const property = fc.property(nodes, (given) => {
      const all = given.map(({ parent, open }, id) => ({
        id: `${id}`,
        open,
        parent: parent < id ? `${parent}` : ROOT,
      }));
      const under = (id) => all.filter(({ parent }) => parent === id);
      const walk = (id, level) =>
        under(id).flatMap((node, index) => [
          { node, level, index },
          ...(node.open ? walk(node.id, level + 1) : []),
        ]);
      const outline = buildOutline(
        {
          pagesOf: (id) =>
            new Map(
              [2, 0, 1].map((page) => [page, under(id).slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE)]),
            ),
          openUnder: ({ id, open }) => (open ? { branch: id, count: under(id).length } : undefined),
        },
        under(ROOT).length,
      );
      const expected = walk(ROOT, 0);
      expect(outline.size).toBe(expected.length);
      expect(expected.map((_, row) => locate(outline, row))).toEqual(
        expected.map(({ node, level, index }) => ({
          branch: node.parent,
          level,
          page: Math.floor(index / PAGE_SIZE),
          offset: index % PAGE_SIZE,
        })),
      );
      expect(expected.map(({ node, index }) => indexIn(outline, node.parent, index))).toEqual(
        expected.map((_, row) => row),
      );
    });
    fc.assert(property, { seed: 1, numRuns: 15 });
  });

  it('ends where stale pages show a node under itself', () => {
    const source = { pagesOf: () => new Map([[0, ['a']]]), openUnder: (branch) => ({ branch, count: 1 }) };
    expect(buildOutline(source, 1).size).toBe(2);
  });
});
