import { type ListFilterContextValue, useEvent } from 'ra-core';
import { useEffect, useMemo, useRef, useState } from 'react';
import { sameValue, type Values } from '#core';
import { withDottedPaths, withNestedPaths, withoutBlanks } from '../../parts/react-admin/filter-values.js';
import type { Table } from '../../parts/table-state/use-table.js';

type Displayed = Readonly<Record<string, boolean>>;

/** As long as react-admin's own lists wait for the next letter. */
const TYPING_PAUSE = 500;

/** The filter panel's filter, as react-admin's filter forms and buttons read and change it. */
export function useListFilter({ query, onQuery }: Table): Omit<ListFilterContextValue, 'resource'> {
  const filterValues = useMemo(() => withNestedPaths(query.filter), [query.filter]);
  const [displayedFilters, setDisplayed] = useState<Displayed>({});
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  useEffect(() => () => clearTimeout(timer.current), []);

  const apply = useEvent((values: Values) => {
    const filter = withDottedPaths(withoutBlanks(values, filterValues));
    if (!sameValue(filter, query.filter)) onQuery({ filter });
  });
  const setFilters = useEvent((values: Values, displayed?: Displayed, debounce?: boolean) => {
    clearTimeout(timer.current);
    if (displayed) setDisplayed(displayed);
    if (debounce) timer.current = setTimeout(apply, TYPING_PAUSE, values);
    else apply(values);
  });
  const setOne = (name: string, value: unknown, displayed: boolean): void =>
    setFilters(withNestedPaths({ ...query.filter, [name]: value }), {
      ...displayedFilters,
      [name]: displayed,
    });
  const showFilter = useEvent((name: string, value: unknown) =>
    setOne(name, value ?? query.filter[name], true),
  );
  const hideFilter = useEvent((name: string) => setOne(name, undefined, false));
  return useMemo(
    () => ({ filterValues, displayedFilters, setFilters, showFilter, hideFilter }),
    [filterValues, displayedFilters, setFilters, showFilter, hideFilter],
  );
}
