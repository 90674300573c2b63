import type {
  Fault,
  ForecastChange,
  ForecastPreview,
  ForecastSummary,
  ImportOptions,
  Job,
  LoadedExamples,
  NewBattery,
  NewColumns,
  NewFleet,
  NewForecast,
  Problem,
  SavedStudy,
  SavedStudySummary,
  Session,
  StoredBattery,
  StoredColumns,
  StoredFleet,
  StoredForecast,
  StoredTariff,
  Study,
  TariffInput,
} from '@gridhull/contracts';
import { connection, isGatewayStatus } from './connection';

const ROOT = '/api/v1';

/** An error answer of the server; `status` is 0 where there was no answer. */
export class ApiError extends Error {
  override readonly name = 'ApiError';

  constructor(
    readonly status: number,
    message: string,
    readonly faults: Fault[] = [],
  ) {
    super(message);
  }
}

function unanswered(): never {
  void connection.check();
  throw new ApiError(0, 'The server did not answer. Nothing that you entered is lost, so try again.');
}

async function request<Answer>(method: string, path: string, body?: object): Promise<Answer> {
  const content =
    body instanceof FormData
      ? { body }
      : body && { body: JSON.stringify(body), headers: { 'Content-Type': 'application/json' } };
  const response = await fetch(`${ROOT}/${path}`, { method, ...content }).catch(unanswered);
  if (response.ok) return (response.status === 204 ? undefined : await response.json()) as Answer;
  const problem = (await response.json().catch(() => ({}))) as Partial<Problem>;
  if (!problem.detail && isGatewayStatus(response.status)) unanswered();
  throw new ApiError(
    response.status,
    problem.detail ?? `The server answered ${response.status}.`,
    problem.faults,
  );
}

export type Collection = 'forecasts' | 'tariffs' | 'fleets' | 'batteries' | 'studies';
export interface ForecastUpload {
  file: File;
  series: NewForecast[];
}
export interface NewTariff {
  name: string;
  tariff: TariffInput;
}
export interface RateUpload {
  file: File;
  /** Which of the file's rates, from 1. */
  item?: string;
}
/** With an id it replaces that item, and without one it is new. */
export type Storing<Fields> = Fields & { id?: string };

function multipart(file: File, fields: object): FormData {
  const form = new FormData();
  for (const [name, value] of Object.entries(fields))
    if (value !== undefined) form.append(name, String(value));
  form.append('file', file);
  return form;
}

const item = (collection: Collection | 'jobs', id: string): string =>
  `${collection}/${encodeURIComponent(id)}`;

const store = <Answer>(collection: Collection, { id, ...fields }: Storing<object>): Promise<Answer> =>
  id ? request('PATCH', item(collection, id), fields) : request('POST', collection, fields);

export const csvUrl = (collection: 'forecasts' | 'fleets' | 'studies', id: string): string =>
  `${ROOT}/${item(collection, id)}/csv`;

export const api = {
  session: () => request<Session>('GET', 'session'),
  signIn: (token: string) => request<Session>('POST', 'session', { token }),
  signOut: () => request<unknown>('DELETE', 'session'),
  forecasts: () => request<ForecastSummary[]>('GET', 'forecasts'),
  forecast: (id: string) => request<StoredForecast>('GET', item('forecasts', id)),
  previewForecast: (file: File, options: ImportOptions) =>
    request<ForecastPreview>('POST', 'forecasts/preview', multipart(file, options)),
  createForecasts: ({ file, series }: ForecastUpload) =>
    request<(ForecastSummary & { warnings: string[] })[]>(
      'POST',
      'forecasts/batch',
      multipart(file, { series: JSON.stringify(series) }),
    ),
  storeColumns: (file: File, { columns, ...options }: NewColumns) =>
    request<StoredColumns>(
      'POST',
      'forecasts/columns',
      multipart(file, { ...options, columns: JSON.stringify(columns) }),
    ),
  changeForecast: ({ id, ...change }: ForecastChange & { id: string }) =>
    request<ForecastSummary>('PATCH', item('forecasts', id), change),
  tariffs: () => request<StoredTariff[]>('GET', 'tariffs'),
  createTariff: (tariff: NewTariff) => request<StoredTariff>('POST', 'tariffs', tariff),
  importRate: ({ file, ...fields }: RateUpload) =>
    request<StoredTariff>('POST', 'tariffs/urdb', multipart(file, fields)),
  updateTariff: ({ id, ...changes }: Partial<NewTariff> & { id: string }) =>
    request<StoredTariff>('PATCH', item('tariffs', id), changes),
  fleets: () => request<StoredFleet[]>('GET', 'fleets'),
  storeFleet: (fleet: Storing<NewFleet>) => store<StoredFleet>('fleets', fleet),
  batteries: () => request<StoredBattery[]>('GET', 'batteries'),
  storeBattery: (battery: Storing<NewBattery>) => store<StoredBattery>('batteries', battery),
  studies: () => request<SavedStudySummary[]>('GET', 'studies'),
  study: (id: string) => request<SavedStudy>('GET', item('studies', id)),
  saveStudy: (study: { name: string; study: Study }) => request<SavedStudySummary>('POST', 'studies', study),
  jobs: () => request<Job[]>('GET', 'jobs'),
  startJob: (job: { name: string; study: Study }) => request<Job>('POST', 'jobs', job),
  cancelJob: (id: string) => request<Job>('POST', `${item('jobs', id)}/cancel`),
  removeJob: (id: string) => request<unknown>('DELETE', item('jobs', id)),
  rename: (collection: Collection, id: string, name: string) =>
    request<unknown>('PATCH', item(collection, id), { name }),
  remove: (collection: Collection, id: string) => request<unknown>('DELETE', item(collection, id)),
  loadExamples: () => request<LoadedExamples>('POST', 'examples'),
};
