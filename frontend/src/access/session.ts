import type { Session } from '@gridhull/contracts';
import { useMutation, type UseMutationResult, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { api, ApiError, queryClient } from '../api';

const queryKey = ['session'];

const isSignedOut = (error: unknown): boolean => error instanceof ApiError && error.status === 401;

// A token can be revoked at any time, and the next request that fails brings the sign-in back.
for (const cache of [queryClient.getQueryCache(), queryClient.getMutationCache()])
  cache.subscribe((event: { type: string; action?: { type: string; error?: unknown } }) => {
    if (event.action?.type === 'error' && isSignedOut(event.action.error))
      queryClient.setQueryData<Session>(queryKey, { needsToken: true });
  });

export const useSession = (): UseQueryResult<Session> => useQuery({ queryKey, queryFn: api.session });

export const useSignIn = (): UseMutationResult<Session, Error, string> =>
  useMutation({
    mutationFn: api.signIn,
    onSuccess(session) {
      queryClient.setQueryData(queryKey, session);
      void queryClient.invalidateQueries();
    },
  });

/** The reload drops what was fetched under the token. */
export const useSignOut = (): UseMutationResult<unknown, Error, void> =>
  useMutation({ mutationFn: api.signOut, onSuccess: () => location.reload() });
