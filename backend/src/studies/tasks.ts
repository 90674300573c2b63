import type { MessagePort } from 'node:worker_threads';
import type { Fault, Study, StudyResult } from '@gridhull/contracts';
import type { PortfolioPart } from '@gridhull/studies/portable';

export interface FrozenRun {
  study: Study;
  result: StudyResult;
}

/** What a thread can do with a study. */
export interface Tasks {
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
