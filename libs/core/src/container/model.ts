import type { Field, Id, Values } from '../fields/field.js';
import type { Phrase } from '../language/phrase.js';
import type { ActionDefinition, DataContainer } from './define-container.js';

/** A field with everything filled in that its definition left to be derived. */
export interface FieldModel extends Field {
  readonly name: string;
  readonly label: Phrase;
  /** The container behind a reference or children. */
  readonly related?: ContainerModel;
}

export interface ChildrenModel extends FieldModel {
  readonly related: ContainerModel;
  readonly via: string;
}

export interface ActionModel extends Omit<ActionDefinition, 'input'> {
  readonly name: string;
  readonly label: Phrase;
  readonly input: readonly FieldModel[];
}

/** A checked container, linked to the others. All of Kontor works on this, never on the raw definition. */
export interface ContainerModel {
  readonly name: string;
  readonly definition: DataContainer;
  readonly title: Phrase;
  readonly singular: Phrase;
  readonly id: FieldModel;
  /** @internal The id is a number that Kontor counts up; otherwise it is text that the user chooses. */
  readonly generatesId: boolean;
  /** Every field, `id` first. */
  readonly fields: ReadonlyMap<string, FieldModel>;
  /** The fields that have a database column, without `id`. */
  readonly stored: readonly FieldModel[];
  readonly children: readonly ChildrenModel[];
  readonly labelFields: readonly FieldModel[];
  readonly searchFields: readonly FieldModel[];
  /** The columns of a table on the screen. */
  readonly columns: readonly FieldModel[];
  readonly uniqueKeys: readonly (readonly FieldModel[])[];
  /** The indexes that the definition asks for. */
  readonly indexes: readonly (readonly FieldModel[])[];
  readonly actions: ReadonlyMap<string, ActionModel>;
  /** The tabs that a grant can name: `details`, each children field, `history` and the application's own. */
  readonly tabs: ReadonlyMap<string, Phrase>;
  readonly treeParent: FieldModel | undefined;
  /** Set where the records are the children of another container. */
  readonly owner: { readonly container: ContainerModel; readonly field: ChildrenModel } | undefined;
  /** The references that point here, other than those of its own children. */
  readonly referrers: readonly { readonly container: ContainerModel; readonly field: FieldModel }[];
}

/** All the containers of an application, by name. */
export type Model = ReadonlyMap<string, ContainerModel>;

/** A mistake in a definition. It names the container and the field. */
export class DefinitionError extends Error {
  override readonly name = 'DefinitionError';

  constructor(where: string, problem: string) {
    super(`${where}: ${problem}`);
  }
}

export function containerOf(model: Model, container: string | { readonly name: string }): ContainerModel {
  const name = typeof container === 'string' ? container : container.name;
  const found = model.get(name);
  if (!found)
    throw new DefinitionError(name, "this container is not in the application's list of containers");
  return found;
}

export function fieldOf(container: ContainerModel, name: string): FieldModel {
  const field = container.fields.get(name);
  if (!field) throw new DefinitionError(`${container.name}.${name}`, 'there is no such field');
  return field;
}

/** What a record is called: its label fields, or its id where those are empty or hidden. */
export function labelOf(container: ContainerModel, record: Readonly<Values>): string {
  const parts = container.labelFields
    .map(({ name }) => record[name])
    .filter((part) => part !== null && part !== undefined);
  return parts.length ? parts.join(' ') : String((record.id as Id | undefined) ?? '');
}
