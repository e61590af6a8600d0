import {
  type ContainerModel,
  containerOf,
  type DataContainer,
  defineMessages,
  type Field,
  type FieldModel,
  type Fields,
  formatValue,
  humanize,
  type Level,
  type Me,
  type Model,
  type Phrase,
  type RecordOf,
  type StoredValues,
} from '#core';
import type { ApiClient } from '../api/api-client.js';
import type { EditorUser } from '../editing/editor-setting.js';
import { RecordEditor } from '../editing/record-editor.js';
import type { ApplicationController, MenuEntry } from '../views/application-controller.js';
import { Ask } from '../views/intentions.js';
import type { Intention, StartupInfo } from '../views/startup-info.js';
import type { ViewDefinition } from '../views/view.js';
import { derived, type Readable } from './bound.js';
import type { Component } from './components.js';
import { DataSource } from './data-source.js';

const messages = defineMessages({
  discard: { en: 'Discard what you typed?', de: 'Ihre Eingaben verwerfen?', ru: 'Отменить введённое?' },
  yes: { en: 'Discard', de: 'Verwerfen', ru: 'Не сохранять' },
  no: { en: 'Keep editing', de: 'Weiter bearbeiten', ru: 'Продолжить' },
});

/** What a portable view is given, the same in every front end. */
export interface ViewContext<P = void, R = void> {
  readonly params: P;
  readonly api: ApiClient;
  readonly me: Me;
  readonly controller: ApplicationController;
  /** A source over some fields that are no record, such as an action's input. Give its `commit` a function. */
  source<F extends Fields>(fields: F): DataSource<StoredValues<F>>;
  /** A source over a stored record, or a new one, under the user's access. Its `commit` saves. */
  record<C extends DataContainer>(container: C, record?: RecordOf<C>): DataSource<RecordOf<C>>;
  /** A value as the user reads it. */
  format(field: Field, value: unknown): string;
  notify(message: Phrase): void;
  close(result?: R): void;
}

export type Build<P = void, R = void> = (context: ViewContext<P, R>) => Component | Promise<Component>;

export interface PortableView<P = unknown, R = unknown> extends ViewDefinition<P, R> {
  /** Where a browser has the tab. */
  readonly path?: string;
  readonly intention: Intention<P, R>;
  build(context: ViewContext<P, R>): Component | Promise<Component>;
}

/** A part of an application that every front end can show. */
export interface PortableModule {
  readonly name: string;
  readonly views: readonly PortableView[];
  readonly menu?: readonly Omit<MenuEntry, 'icon'>[];
}

/** A view that is written once. With a `path` it is a tab, and takes no parameters; without one it is a dialog. */
export function portableView<P, R>(
  intention: Intention<P, R> & ((params: P) => StartupInfo<P, R>),
  options: {
    readonly title: Phrase | ((params: NoInfer<P>) => Phrase);
    readonly path?: NoInfer<undefined extends P ? string : never>;
    readonly build: Build<NoInfer<P>, NoInfer<R>>;
  },
): PortableView {
  const { title, path, build } = options;
  const traits = path ? (['titled', 'iconed'] as const) : (['modal', 'titled'] as const);
  const titleOf = typeof title === 'function' ? title : () => title;
  return { kind: intention.kind, intention, traits, path, title: titleOf, build } as PortableView;
}

/** What a front end lends to a view. */
export interface Host extends EditorUser, Pick<ViewContext, 'controller' | 'notify'> {
  readonly model: Model;
}

export interface BuiltView {
  readonly root: Component;
  /** Whether any of its sources holds input that is not committed. */
  readonly modified: Readable<boolean>;
  mayClose(): Promise<boolean>;
}

/** The shape that validation needs, around fields that belong to no container. */
function looseContainer(model: Model, definitions: Fields): ContainerModel {
  const stored = Object.entries(definitions).map(([name, field]): FieldModel => ({
    label: humanize(field.target ? name.replace(/(?<=.)Id$/, '') : name),
    related: field.target ? containerOf(model, field.target) : undefined,
    ...field,
    name,
  }));
  const fields = new Map(stored.map((field) => [field.name, field]));
  return { name: 'The source', definition: {}, fields, stored, children: [] } as unknown as ContainerModel;
}

export async function buildView<P, R>(
  host: Host,
  build: Build<P, R>,
  view: Pick<ViewContext<P, R>, 'params' | 'close'>,
): Promise<BuiltView> {
  const editors: RecordEditor[] = [];
  function sourceOf<T>(editor: RecordEditor): DataSource<T> {
    editors.push(editor);
    return new DataSource<T>(editor);
  }
  const root = await build({
    params: view.params,
    close: (result) => view.close(result),
    api: host.api,
    me: host.me,
    controller: host.controller,
    notify: host.notify,
    format: (field, value) => formatValue(field, value, host.locale),
    source(fields) {
      const container = looseContainer(host.model, fields);
      const levelOf = (name: string): Level => (fields[name]?.readOnly ? 'READ' : 'EDIT');
      return sourceOf(new RecordEditor({ user: host, container, levelOf }));
    },
    record(definition, record) {
      const editor = new RecordEditor({ user: host, container: containerOf(host.model, definition) });
      if (record) editor.discard(record);
      return sourceOf(editor);
    },
  });
  await Promise.all(editors.map((editor) => editor.resolve()));
  const modified = derived(
    editors.map(({ state }) => state),
    () => editors.some(({ state }) => state.get().dirty),
  );
  const question = Ask(messages.discard(), { yes: messages.yes(), no: messages.no(), danger: true });
  return {
    root,
    modified,
    mayClose: async () => !modified.get() || (await host.controller.process(question)) === true,
  };
}
