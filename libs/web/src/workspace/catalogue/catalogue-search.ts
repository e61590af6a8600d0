import { type AnyRecord, type ContainerModel, fold, labelOf } from '#core';

/** `12*chai` asks for twelve of what "chai" finds. */
export function readSearch(typed: string): { count: number; text: string } {
  const [, count, text = typed] = /^\s*([1-9]\d{0,5})\s*\*(.*)$/.exec(typed) ?? [];
  return { count: Number(count ?? 1), text: text.trim() };
}

/** The match that Enter takes: "tofu" means Tofu, though Longlife Tofu sorts before it. */
export function bestMatch(
  container: ContainerModel,
  records: readonly AnyRecord[],
  text: string,
): AnyRecord | undefined {
  const wanted = fold(text);
  const named = (fits: (label: string) => boolean): AnyRecord | undefined =>
    records.find((record) => fits(fold(labelOf(container, record))));
  return (
    named((label) => label === wanted) ??
    named((label) => label.startsWith(wanted)) ??
    named((label) => label.includes(` ${wanted}`)) ??
    records[0]
  );
}
