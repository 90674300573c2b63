import {
  type Fault,
  type ForecastSummary,
  type ImportOptions,
  LIMITS,
  STORE_LIMITS,
  withoutUnit,
} from '@gridhull/contracts';
import { api, ApiError } from '../api';
import { faultsOf } from '../forms';
import type { ListedHome } from '../studies/drafts';
import { homeOf, PV_SUFFIX } from './homes';

/** Where one home's load is: a whole file, or a column of a wide one. */
export interface HomeSource {
  file: File;
  column?: string;
}

export interface UnreadHome extends HomeSource {
  faults: Fault[];
}

export interface StoredHomes {
  homes: ListedHome[];
  loads: ForecastSummary[];
  unread: UnreadHome[];
  warnings: string[];
}

export const nameOf = ({ file, column }: HomeSource): string => column ?? file.name;

export const causeOf = ({ faults }: UnreadHome): string => faults.map(({ message }) => message).join('; ');

const stemOf = ({ name }: File): string =>
  (name.replace(/\.[^.]*$/, '').trim() || name).slice(0, LIMITS.nameLength - PV_SUFFIX.length);

export const tooLarge = ({ size }: File): Fault | undefined =>
  size > STORE_LIMITS.megabytes * 2 ** 20
    ? { message: `the file is larger than ${STORE_LIMITS.megabytes} MB; split it, or export a shorter span` }
    : undefined;

export async function storeColumns(
  file: File,
  columns: string[],
  { column, ...options }: ImportOptions,
): Promise<StoredHomes> {
  const { stored, unread } = await api.storeColumns(file, {
    ...options,
    columns,
    name: stemOf(file),
    kind: 'load',
  });
  return {
    homes: stored.map((load) => homeOf(withoutUnit(load.column).slice(0, LIMITS.nameLength), load)),
    loads: stored,
    unread: unread.map((home) => ({ file, ...home })),
    warnings: stored.flatMap((load) => load.warnings.map((warning) => `${load.column}: ${warning}`)),
  };
}

/** A fault of the load names its option, as in a preview. One of the PV says so, and is no question. */
function ofFile({ field = '', ...fault }: Fault): Fault {
  if (field.startsWith('series.1')) return { message: `PV: ${fault.message}` };
  return { ...fault, field: field.replace(/^series\.0\.?/, '') || undefined };
}

const TOO_MANY_REQUESTS = 429;
const PAUSE_MS = 3000;

/** Thousands of files can pass the server's limit on requests a minute, which is no fault of theirs. */
async function patiently<Answer>(send: () => Promise<Answer>, signal: AbortSignal): Promise<Answer> {
  for (;;) {
    try {
      return await send();
    } catch (error) {
      if (signal.aborted || !(error instanceof ApiError) || error.status !== TOO_MANY_REQUESTS) throw error;
      await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
    }
  }
}

interface FileProgress {
  onFile: (done: number) => void;
  signal: AbortSignal;
}

/** One request a file. After `signal`, the files that are left count as unread. */
export async function storeFiles(
  files: File[],
  options: ImportOptions,
  pvColumn: string | undefined,
  { onFile, signal }: FileProgress,
): Promise<StoredHomes> {
  const all: StoredHomes = { homes: [], loads: [], unread: [], warnings: [] };
  for (const [index, file] of files.entries()) {
    const name = stemOf(file);
    const series = [
      { ...options, name, kind: 'load' as const },
      ...(pvColumn ? [{ ...options, name: name + PV_SUFFIX, kind: 'pv' as const, column: pvColumn }] : []),
    ];
    const obstacle = signal.aborted ? { message: 'the upload was stopped before this file' } : tooLarge(file);
    if (obstacle) {
      all.unread.push({ file, faults: [obstacle] });
      continue;
    }
    try {
      const stored = await patiently(() => api.createForecasts({ file, series }), signal);
      all.homes.push(homeOf(name, stored[0], stored.at(1)));
      all.loads.push(stored[0]);
      all.warnings.push(...stored.flatMap(({ warnings }) => warnings.map((text) => `${file.name}: ${text}`)));
    } catch (error) {
      all.unread.push({ file, faults: faultsOf(error as Error).map(ofFile) });
    }
    onFile(index + 1);
  }
  return all;
}
