import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import type { ContainerModel, SummaryRow, Values } from '#core';
import { useApi } from '../../base/session/context.js';

/** The count and the sums of all that match a filter: in one row, or in one for each value of `by`. */
export function useSummary(
  container: ContainerModel,
  query: {
    readonly filter: Readonly<Values>;
    readonly sum: readonly string[];
    readonly by?: readonly string[];
  },
  enabled = true,
): UseQueryResult<SummaryRow[]> {
  const api = useApi();
  return useQuery({
    queryKey: [container.name, 'summary', query],
    queryFn: ({ signal }) => api.of(container).summary(query, { signal }),
    enabled,
  });
}
