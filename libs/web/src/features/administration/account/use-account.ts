import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { type AccountSummary, users } from '#core';
import { useApi } from '../../../base/session/context.js';

/** An account's sign-ins, tokens and two-step state, from the route that answers for it. */
export function useAccount(path: string): UseQueryResult<AccountSummary> {
  const api = useApi();
  return useQuery({
    queryKey: [users.name, 'account', path],
    queryFn: () => api.request<AccountSummary>('GET', path),
    gcTime: 0,
  });
}
