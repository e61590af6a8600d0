/** What one of react-admin's paths stands for: `/orders`, `/orders/create`, `/orders/7` or `/orders/7/show`. */
export interface RecordPath {
  readonly container: string;
  readonly page: 'list' | 'create' | 'edit' | 'show';
  readonly id?: string;
}

/** Reads such a path. The tab of a tabbed form may follow it. */
export function readRecordPath(path: string): RecordPath | undefined {
  const [, container, id, view] = /^\/(\w+)(?:\/([^/]+)(?:\/([^/]+).*)?)?\/?$/.exec(path) ?? [];
  if (container === undefined) return undefined;
  if (id === undefined) return { container, page: 'list' };
  if (id === 'create') return { container, page: 'create' };
  try {
    return { container, page: view === 'show' ? 'show' : 'edit', id: decodeURIComponent(id) };
  } catch {
    return undefined;
  }
}
