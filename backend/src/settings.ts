import { availableParallelism } from 'node:os';
import { Refusal } from '@gridhull/contracts';

/** A timer holds no more than 2³¹ ms, which is a little over this many seconds. */
const MOST = 2_000_000;

function setting(name: string, standard: number, least = 1): number {
  const text = process.env[name]?.trim();
  if (!text) return standard;
  if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= MOST) return Number(text);
  throw new Refusal({
    field: name,
    message: `must be a whole number from ${least} to ${MOST}, not ${JSON.stringify(text)}`,
  });
}

/** How much a process takes on at once, and for how long, as the environment sets it. */
export class Settings {
  /** For each token, or each address without one. */
  readonly requestsPerMinute = setting('GRIDHULL_REQUESTS_PER_MINUTE', 6000);
  /** The heap of a thread that runs studies, and of one that reads uploads. */
  readonly megabytes = setting('GRIDHULL_STUDY_MEGABYTES', 1024, 16);
  readonly fileMegabytes = setting('GRIDHULL_FILE_MEGABYTES', 3072, 16);
  readonly runThreads = setting('GRIDHULL_RUN_THREADS', Math.max(2, availableParallelism()));
  readonly runSeconds = setting('GRIDHULL_RUN_SECONDS', 120);
  /** The requests that may wait for a thread. */
  readonly runQueue = setting('GRIDHULL_RUN_QUEUE', 100, 0);
  readonly jobThreads = setting('GRIDHULL_JOB_THREADS', availableParallelism(), 0);
  /** For each part of a job. */
  readonly jobSeconds = setting('GRIDHULL_JOB_SECONDS', 3600);
  /** The jobs that may be unfinished. */
  readonly jobQueue = setting('GRIDHULL_JOB_QUEUE', 100);
  readonly runningJobs = setting('GRIDHULL_RUNNING_JOBS', 4);
  /** The parts of one job that are handed out at a time, and so the most threads that it can keep busy. */
  readonly partsAhead = setting('GRIDHULL_PARTS_AHEAD', 32);
  /** How long a worker may be silent before its parts go to another. */
  readonly leaseSeconds = setting('GRIDHULL_LEASE_SECONDS', 30);
}
