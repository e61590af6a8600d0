import { type Import, importsFrom } from '../source/imports.js';
import { Code, literal } from '../source/literal.js';
import { variableFor } from './names.js';
import type { FieldPlan, FieldPlans } from './parse-fields.js';
import type { Targets } from './targets.js';

const METHODS: Record<string, string> = { '*': 'times', '+': 'plus', '-': 'minus' };

/** Writes the fields of one container, and collects the imports and the formulas that they need. */
export class FieldWriter {
  readonly imports: Import[] = [];
  readonly formulas: Record<string, Code> = {};

  constructor(
    private readonly container: string,
    private readonly targets: Targets,
  ) {}

  write(fields: FieldPlans): Record<string, Code> {
    return Object.fromEntries(Object.entries(fields).map(([name, plan]) => [name, this.#field(name, plan)]));
  }

  #field(name: string, { kind, factory, target = '', values, formula, options }: FieldPlan): Code {
    if (options.default instanceof Code)
      this.imports.push(...importsFrom('kontor/core', options.default.text));
    if (values) return this.#call(kind, [values], options);
    if (kind === 'sum') return this.#call(kind, [...target.split('.'), ''].slice(0, 2), options);
    if (kind === 'reference') {
      const { location, key } = this.targets.link(`${this.container}.${name}`, this.container, target);
      if (location) this.imports.push(location);
      return this.#call(kind, [location ? new Code(location.name) : target], { ...options, key });
    }
    const field = this.#call(factory ?? kind, [], options);
    if (!formula) return field;

    const inputs = [...new Set(formula.inputs)];
    const canUnpack = inputs.every((input) => variableFor(input) === input);
    const [first, ...rest] = formula.inputs.map((input) => `exact(${canUnpack ? input : `record.${input}`})`);
    const chain = rest.map((operand) => `.${METHODS[formula.operator]}(${operand})`).join('');
    this.formulas[name] = new Code(
      `(${canUnpack ? `{ ${inputs.join(', ')} }` : 'record'}) => ${first}${chain}`,
    );
    this.imports.push(...importsFrom('kontor/core', 'exact'));
    return this.#call('computed', [field, inputs], {});
  }

  #call(callee: string | Import, leading: readonly unknown[], options: object): Code {
    const imported = typeof callee === 'string' ? { name: callee, from: 'kontor/core' } : callee;
    this.imports.push(imported);
    const parts = [...leading, options].map(literal).filter((part) => part !== '{}');
    return new Code(`${imported.name.replace('default ', '')}(${parts.join(', ')})`);
  }
}
