import { type Fault, Refusal } from '@gridhull/contracts';
import type { PortfolioPart } from '@gridhull/studies/portable';
import type { ForecastStore } from '../forecasts/forecast-store';
import { logError } from '../log';
import type { Settings } from '../settings';
import { type Errand, Pool, studyLimits, ThreadFault } from '../threads/pool';
import type { Outcome } from './entities';
import type { JobStore, PartKey } from './job-store';

const WATCH_MILLISECONDS = 500;

/** An error that lies in the study or in our code fails the job. Any other, such as the store's, is worth another try. */
function failure(error: unknown): { faults: Fault[] } {
  if (error instanceof Refusal) return { faults: error.faults };
  if (!(error instanceof ThreadFault)) throw error;
  logError(error);
  return {
    faults: [{ message: 'This is a fault in Gridhull, not in your input. The log has the details.' }],
  };
}

/** Computes the parts of jobs on this machine, in a server or in a worker. */
export class PartRunner {
  private readonly pool: Pool;
  private readonly running = new Set<AbortController>();
  private isClosed = false;

  constructor(
    private readonly jobs: JobStore,
    private readonly forecasts: ForecastStore,
    settings: Settings,
  ) {
    this.pool = new Pool({
      threads: Math.max(1, settings.jobThreads),
      seconds: settings.jobSeconds,
      ...studyLimits(settings),
      timeAdvice: 'make it smaller, or raise GRIDHULL_JOB_SECONDS',
    });
  }

  /** Stores a part's outcome, unless it is no longer needed. Resolves to false if `close` cut it short. */
  async run(key: PartKey): Promise<boolean> {
    const job = await this.jobs.findUnfinished(key.jobId);
    if (!job || key.position < job.partsInSum || (await this.jobs.hasOutcome(key))) return true;
    const outcome = await this.whileWanted(job.id, async (errand) =>
      job.kind === 'portfolio'
        ? { part: await this.pool.perform('part', errand, key) }
        : { run: await this.pool.perform('runAndFreeze', errand) },
    );
    if (!outcome) return !this.isClosed;
    await this.jobs.keepOutcome(key, outcome);
    return true;
  }

  finish(jobId: string, sum: PortfolioPart): Promise<Outcome | undefined> {
    return this.whileWanted(jobId, async (errand) => ({
      run: await this.pool.perform('finish', errand, sum),
    }));
  }

  async close(): Promise<void> {
    this.isClosed = true;
    for (const stop of this.running) stop.abort();
    await this.pool.close();
  }

  /** A job may be cancelled from another machine, so the store is watched. */
  private async whileWanted(
    jobId: string,
    work: (errand: Errand) => Promise<Outcome>,
  ): Promise<Outcome | undefined> {
    if (this.isClosed) return undefined;
    const stop = new AbortController();
    const look = async (): Promise<void> => {
      if (!(await this.jobs.findUnfinished(jobId))) stop.abort();
    };
    const watch = setInterval(() => void look().catch(logError), WATCH_MILLISECONDS);
    this.running.add(stop);
    try {
      return await work({
        study: () => this.jobs.study(jobId),
        forecast: (id) => this.forecasts.find(id),
        signal: stop.signal,
      });
    } catch (error) {
      if (!stop.signal.aborted) await look();
      return stop.signal.aborted ? undefined : failure(error);
    } finally {
      clearInterval(watch);
      this.running.delete(stop);
    }
  }
}
