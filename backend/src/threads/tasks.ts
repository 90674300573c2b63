import type { MessagePort } from 'node:worker_threads';
import type {
  Fault,
  ImportOptions,
  NewColumns,
  NewForecast,
  NewForecasts,
  PreviewReading,
  Study,
  StudyResult,
} from '@gridhull/contracts';
import type { PortfolioPart } from '@gridhull/studies/portable';
import type { ReadColumns, ReadRow } from '../forecasts/read-rows';

export interface FrozenRun {
  study: Study;
  result: StudyResult;
}

interface Upload<Options> {
  bytes: Uint8Array;
  options: Options;
}

/** What a thread can do with an uploaded file. */
export interface FileTasks {
  preview(upload: Upload<ImportOptions>): PreviewReading;
  readRow(upload: Upload<NewForecast>): ReadRow;
  readRows(upload: Upload<NewForecasts>): ReadRow[];
  readColumns(upload: Upload<NewColumns>): ReadColumns;
}

/** All that a thread can do. It asks for the study that the rest are about. */
export interface Tasks extends FileTasks {
  /** The result as JSON text, which the HTTP thread only has to pass on. */
  run(): string;
  runAndFreeze(): FrozenRun;
  /** Refuses a study whose inputs cannot be used, without solving it. */
  divide(): { parts: number; sum: PortfolioPart | null };
  part(input: { jobId: string; position: number }): PortfolioPart;
  finish(sum: PortfolioPart): FrozenRun;
}

export type TaskName = keyof Tasks;

export interface Task {
  name: TaskName;
  input: unknown;
  port: MessagePort;
}

/** A thread announces its start, and then asks for the study and the forecasts as it needs them. */
export type Question = { about: 'study' } | { about: 'forecast'; id: string };
export type ThreadMessage = 'started' | (Question & { reply: MessagePort });

/** An error loses its class and fields between threads, so it travels as a value. */
export type TaskEnd = { value: unknown } | { faults: Fault[] } | { stack: string };
