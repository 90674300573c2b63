import type {
  ForecastChange,
  ForecastSummary,
  Job,
  LoadedExamples,
  NewBattery,
  NewFleet,
  SavedStudy,
  SavedStudySummary,
  StoredBattery,
  StoredFleet,
  StoredForecast,
  StoredTariff,
  Study,
} from '@gridhull/contracts';
import {
  QueryClient,
  skipToken,
  useMutation,
  type UseMutationResult,
  useQuery,
  type UseQueryResult,
} from '@tanstack/react-query';
import {
  api,
  ApiError,
  type Collection,
  type ForecastUpload,
  type NewTariff,
  type RateUpload,
  type Storing,
} from './client';
import { connection } from './connection';

/** The server is often on this machine, so the browser's idea of being offline does not count. */
export const queryClient = new QueryClient({
  defaultOptions: {
    queries: {
      networkMode: 'always',
      staleTime: 10_000,
      retry: (failures, error) => failures < 2 && error instanceof ApiError && error.status === 0,
    },
    mutations: { networkMode: 'always' },
  },
});

connection.onReturn(
  () =>
    void queryClient.invalidateQueries({
      predicate: ({ state }) => state.status === 'error' || state.fetchFailureCount > 0,
    }),
);

type Change<Input, Answer = unknown> = UseMutationResult<Answer, Error, Input>;

export async function refresh(collection: Collection | 'jobs'): Promise<void> {
  await queryClient.invalidateQueries({ queryKey: [collection], refetchType: 'none' });
  await queryClient.refetchQueries({ queryKey: [collection], exact: true });
}

/** A write that refreshes the lists it alters before it counts as done. */
function useChange<Input, Answer>(
  mutationFn: (input: Input) => Promise<Answer>,
  ...altered: (Collection | 'jobs')[]
): Change<Input, Answer> {
  return useMutation({ mutationFn, onSuccess: () => Promise.all(altered.map(refresh)) });
}

export const useForecasts = (): UseQueryResult<ForecastSummary[]> =>
  useQuery({ queryKey: ['forecasts'], queryFn: api.forecasts });
export const useForecast = (id: string | undefined): UseQueryResult<StoredForecast> =>
  useQuery({
    queryKey: ['forecasts', id],
    queryFn: id ? () => api.forecast(id) : skipToken,
    staleTime: Infinity,
  });
export const useCreateForecasts = (): Change<ForecastUpload, ForecastSummary[]> =>
  useChange(api.createForecasts, 'forecasts');
export const useChangeForecast = (): Change<ForecastChange & { id: string }, ForecastSummary> =>
  useChange(api.changeForecast, 'forecasts');

export const useTariffs = (): UseQueryResult<StoredTariff[]> =>
  useQuery({ queryKey: ['tariffs'], queryFn: api.tariffs });
export const useCreateTariff = (): Change<NewTariff, StoredTariff> => useChange(api.createTariff, 'tariffs');
export const useImportRate = (): Change<RateUpload, StoredTariff> => useChange(api.importRate, 'tariffs');
export const useUpdateTariff = (): Change<Partial<NewTariff> & { id: string }, StoredTariff> =>
  useChange(api.updateTariff, 'tariffs');

export const useFleets = (): UseQueryResult<StoredFleet[]> =>
  useQuery({ queryKey: ['fleets'], queryFn: api.fleets });
export const useStoreFleet = (): Change<Storing<NewFleet>, StoredFleet> =>
  useChange(api.storeFleet, 'fleets');
export const useBatteries = (): UseQueryResult<StoredBattery[]> =>
  useQuery({ queryKey: ['batteries'], queryFn: api.batteries });
export const useStoreBattery = (): Change<Storing<NewBattery>, StoredBattery> =>
  useChange(api.storeBattery, 'batteries');

export const useStudies = (): UseQueryResult<SavedStudySummary[]> =>
  useQuery({ queryKey: ['studies'], queryFn: api.studies });
export const useStudy = (id: string | undefined): UseQueryResult<SavedStudy> =>
  useQuery({ queryKey: ['studies', id], queryFn: id ? () => api.study(id) : skipToken, staleTime: Infinity });
export const useSaveStudy = (): Change<{ name: string; study: Study }, SavedStudySummary> =>
  useChange(api.saveStudy, 'studies');

const JOB_POLL_MS = 1000;

export const isUnfinished = ({ state }: Job): boolean => state === 'queued' || state === 'running';

/** By the time that a job shows as done, its study is in the list of saved ones. */
async function fetchJobs(): Promise<Job[]> {
  const saved = new Set(queryClient.getQueryData<Job[]>(['jobs'])?.map(({ studyId }) => studyId));
  const jobs = await api.jobs();
  if (jobs.some(({ studyId }) => studyId && !saved.has(studyId)))
    await queryClient.refetchQueries({ queryKey: ['studies'], exact: true });
  return jobs;
}

/** Follows the jobs until all have ended, also across a restart of the server. */
export const useJobs = (): UseQueryResult<Job[]> =>
  useQuery({
    queryKey: ['jobs'],
    queryFn: fetchJobs,
    staleTime: 0,
    refetchInterval: ({ state }) => (state.data?.some(isUnfinished) ? JOB_POLL_MS : false),
  });
export const useStartJob = (): Change<{ name: string; study: Study }, Job> => useChange(api.startJob, 'jobs');
export const useCancelJob = (): Change<string, Job> => useChange(api.cancelJob, 'jobs');
export const useRemoveJob = (): Change<string> => useChange(api.removeJob, 'jobs');

export const useRename = (collection: Collection): Change<{ id: string; name: string }> =>
  useChange(({ id, name }) => api.rename(collection, id, name), collection);
export const useRemove = (collection: Collection): Change<string> =>
  useChange((id) => api.remove(collection, id), collection);

export const useLoadExamples = (): Change<void, LoadedExamples> =>
  useChange(api.loadExamples, 'forecasts', 'tariffs', 'fleets', 'batteries', 'studies');
