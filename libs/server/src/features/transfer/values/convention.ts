import { type FieldModel, type FieldType, type ImportOptions, Invalid, typeOf } from '#core';
import { ask } from '../files/question.js';
import { type Cell, textOf, type TypedCell } from '../files/sheet.js';
import { readDate } from './dates.js';
import { valueMessages } from './messages.js';
import { readNumber } from './numbers.js';

/** Two ways to write the same kind of value, and the option that chooses between them. */
interface Spellings<Way extends string> {
  readonly option: 'decimal' | 'dateOrder';
  /** What a workbook marks such a cell as. Its text then has one spelling. */
  readonly typed: TypedCell['kind'];
  readonly ways: readonly [Way, Way];
  /** Values that read the same either way, and so need not be looked at. */
  readonly neutral: RegExp;
  /** Values that everybody writes in the first way. */
  readonly customary?: RegExp;
  read(text: string, way: Way): string | undefined;
}

export const NUMBERS: Spellings<'point' | 'comma'> = {
  option: 'decimal',
  typed: 'number',
  ways: ['point', 'comma'],
  neutral: /^-?\d*$/,
  read: readNumber,
};
export const DATES: Spellings<'dmy' | 'mdy'> = {
  option: 'dateOrder',
  typed: 'moment',
  ways: ['dmy', 'mdy'],
  neutral: /^\d{4}-|^$/,
  customary: /^\d\d?\. ?\d\d?\./,
  read: readDate,
};

const SPELLINGS: Readonly<Record<NonNullable<FieldType['notation']>, Spellings<string>>> = {
  number: NUMBERS,
  amount: NUMBERS,
  day: DATES,
  moment: DATES,
};

/** How one column writes its numbers or dates. It sees every value first, and then reads them all in one way. */
export class Convention {
  /** For each way: how many values only it can read, and the first of them. */
  readonly #votes = [0, 0];
  readonly #examples = ['', ''];
  #open: { readonly value: string; readonly row: number } | undefined;
  #chosen = 0;

  private constructor(private readonly spellings: Spellings<string>) {}

  static of(field: FieldModel): Convention | undefined {
    const { notation } = typeOf(field);
    return notation && new Convention(SPELLINGS[notation]);
  }

  see(text: string, row: number): void {
    if (this.spellings.neutral.test(text)) return;
    const first = this.#readAs(text, 0);
    const second = this.#readAs(text, 1);
    if (first === second) return;
    if (first && second) {
      if (!this.spellings.customary?.test(text)) this.#open ??= { value: text, row };
      return;
    }
    const way = first ? 0 : 1;
    this.#votes[way] = (this.#votes[way] ?? 0) + 1;
    this.#examples[way] ||= text;
  }

  /** The values decide. Where they do not, the option does; without it, a column that is open is refused. */
  settle(column: string, options: ImportOptions): void {
    const { option, ways } = this.spellings;
    const [first = 0, second = 0] = this.#votes;
    const given = ways.indexOf(options[option] ?? '');
    this.#chosen = given >= 0 && !first === !second ? given : Number(second > first);
    if (!this.#open || given >= 0 || first || second) return;
    const { value, row } = this.#open;
    const choices = ways.map((way, index) => ({ value: way, example: this.#readAs(value, index) ?? '' }));
    throw ask(valueMessages.open({ column, value, row }), { option, column, choices });
  }

  /** The value in canonical spelling; nothing where it is no value at all. */
  read(cell: Cell): string | Invalid | undefined {
    const text = textOf(cell).trim();
    if (typeof cell === 'object' && cell.kind === this.spellings.typed) return text;
    const value = this.#readAs(text, this.#chosen);
    if (value || !this.#readAs(text, 1 - this.#chosen)) return value;
    return new Invalid(
      valueMessages.unlikeColumn({ value: text, example: this.#examples[this.#chosen] ?? '' }),
    );
  }

  #readAs(text: string, way: number): string | undefined {
    return this.spellings.read(text, this.spellings.ways[way ? 1 : 0]);
  }
}
