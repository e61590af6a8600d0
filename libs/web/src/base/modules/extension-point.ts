/** What a module adds at an extension point. */
export interface Extension {
  readonly point: symbol;
  readonly value: unknown;
}

/** A place that modules add to. The folder that draws it declares it, so `WebModule` need not know its type. */
export interface ExtensionPoint<T> {
  /** An entry for a module's `extensions`. */
  add(value: T): Extension;
  /** What these modules have added, in their order. */
  from(modules: readonly { readonly extensions?: readonly Extension[] }[]): T[];
}

export function defineExtensionPoint<T>(name: string): ExtensionPoint<T> {
  const point = Symbol(name);
  return {
    add: (value) => ({ point, value }),
    from: (modules) =>
      modules
        .flatMap(({ extensions = [] }) => extensions)
        .filter((extension) => extension.point === point)
        .map(({ value }) => value as T),
  };
}
