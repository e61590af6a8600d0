import { type DataContainer, type Field, keyFor, typeOf } from '#core';
import type { Application } from '../application/application.js';
import { BadInput } from '../bad-input.js';
import type { Import } from '../source/imports.js';

interface Target {
  readonly id: Pick<Field, 'kind'>;
  /** The containers that its file imports. */
  readonly imports: Set<string>;
  locate(): Import | undefined;
}

function importedBy({ fields, actions }: DataContainer): Set<string> {
  const inputs = Object.values(actions).flatMap(({ input = {} }) => Object.values(input));
  return new Set(
    [...Object.values(fields), ...inputs].flatMap(({ target }) =>
      typeof target === 'object' ? [target.name] : [],
    ),
  );
}

/** The containers that can be referred to. A reference imports its target, unless that would make a circle. */
export class Targets {
  readonly #known = new Map<string, Target>();

  constructor(application: Application) {
    for (const { name, definition, id } of application.model().values()) {
      const ofKontor = name === 'securityLog' ? undefined : { name, from: 'kontor/core' };
      this.#known.set(name, {
        id,
        imports: importedBy(definition),
        locate: () => (definition.system ? ofKontor : application.find(name)),
      });
    }
  }

  get names(): string[] {
    return [...this.#known.keys()];
  }

  /** Announces a container that is about to be written. A parent imports its children. */
  expect(name: string, location: Import, id: Target['id'], parent?: string): void {
    this.#known.set(name, { id, imports: new Set(), locate: () => location });
    if (parent) this.#known.get(parent)?.imports.add(name);
  }

  /** How the container `from` refers to `to`: by an import, or else by its name and the type of its key. */
  link(where: string, from: string, to: string): { location?: Import; key?: Field['key'] } {
    const target = this.#known.get(to);
    if (!target)
      throw new BadInput(
        `${where} refers to "${to}", which is no container. There are: ${this.names.join(', ')}.`,
      );
    const reached = new Set([to]);
    for (const name of reached) for (const next of this.#known.get(name)?.imports ?? []) reached.add(next);
    const location = reached.has(from) ? undefined : target.locate();
    if (!location) return { key: typeOf(target.id).id === 'chosen' ? keyFor(target.id) : undefined };
    this.#known.get(from)?.imports.add(to);
    return { location };
  }
}
