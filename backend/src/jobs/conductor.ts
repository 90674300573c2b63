import { setTimeout as sleep } from 'node:timers/promises';
import { Refusal } from '@gridhull/contracts';
import { addPart } from '@gridhull/studies/portable';
import { Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { ForecastStore } from '../forecasts/forecast-store';
import { logError } from '../log';
import { Settings } from '../settings';
import { StudiesService } from '../studies/studies.service';
import { type Carrier, LocalCarrier } from './carrier';
import type { JobEntity, Outcome } from './entities';
import { JobStore, type PartKey } from './job-store';
import { PartRunner } from './part-runner';
import { sharedCarrier, sharedUrl } from './shared-queue';

const ROUND_MILLISECONDS = 2000;
const POLL_MILLISECONDS = 50;
const POLLS_PER_CHASE = 40;
/** The sum is stored after this many parts, which are then deleted. */
const PARTS_PER_SUM = 16;

/** Hands out the parts of unfinished jobs, adds up their outcomes in order, and saves the results. */
@Injectable()
export class Conductor implements OnModuleInit, OnModuleDestroy {
  private readonly runner: PartRunner;
  private readonly conducted = new Map<string, Promise<void>>();
  private carrier!: Carrier;
  private rounds?: NodeJS.Timeout;
  private lastRound = Promise.resolve();
  private isStopping = false;

  constructor(
    private readonly store: DataSource,
    private readonly jobs: JobStore,
    private readonly studies: StudiesService,
    private readonly settings: Settings,
    forecasts: ForecastStore,
  ) {
    this.runner = new PartRunner(jobs, forecasts, settings);
  }

  async onModuleInit(): Promise<void> {
    const url = sharedUrl(this.store);
    if (!url && this.settings.jobThreads === 0) {
      const message = 'must be at least 1 without DATABASE_URL, as no worker can join';
      throw new Refusal({ field: 'GRIDHULL_JOB_THREADS', message });
    }
    this.carrier = url ? await sharedCarrier(url, this.runner, this.settings) : new LocalCarrier(this.runner);
    // A job that an error of the store interrupted is taken up again in a later round.
    this.rounds = setInterval(() => this.wake(), ROUND_MILLISECONDS).unref();
    this.wake();
  }

  async onModuleDestroy(): Promise<void> {
    this.isStopping = true;
    clearInterval(this.rounds);
    await this.lastRound;
    await Promise.all([this.carrier?.close(), ...this.conducted.values()]);
  }

  /** Starts the oldest waiting jobs that there is room for. */
  wake(): void {
    if (!this.isStopping) this.lastRound = this.lastRound.then(() => this.round()).catch(logError);
  }

  private async round(): Promise<void> {
    for (const { id } of await this.jobs.unfinished()) {
      if (this.isStopping || this.conducted.size >= this.settings.runningJobs) return;
      if (this.conducted.has(id)) continue;
      const conducting = this.conduct(id)
        .then(() => this.wake())
        .catch((error: unknown) => (this.isStopping ? undefined : logError(error)));
      this.conducted.set(
        id,
        conducting.finally(() => this.conducted.delete(id)),
      );
    }
  }

  private async conduct(id: string): Promise<void> {
    if (!(await this.jobs.change(id, { state: 'running' }))) return;
    const job = await this.jobs.shelf.whole(id);
    const outcome = await this.gather(job);
    if (!outcome || !(await this.jobs.findUnfinished(id))) return;
    if ('faults' in outcome)
      return this.jobs.end(id, 'failed', new Refusal(outcome.faults).within('study').faults);
    // Under the job's id, so that a crash between these two steps cannot save it twice.
    if ('run' in outcome) await this.studies.keep(job.name, outcome.run, id);
    await this.jobs.end(id, 'done');
  }

  /** The outcome of the whole job, or nothing if it was cancelled or the server stops. */
  private async gather({
    id: jobId,
    parts,
    partsInSum,
    partsDone,
    sum,
  }: JobEntity): Promise<Outcome | undefined> {
    let sent = partsInSum;
    for (let position = partsInSum; position < parts; position++) {
      for (; sent < Math.min(parts, position + this.settings.partsAhead) && !this.isStopping; sent++)
        await this.carrier.send({ jobId, position: sent });
      const outcome = await this.arrival({ jobId, position });
      if (!sum || !outcome || !('part' in outcome)) return outcome;
      addPart(sum, outcome.part);
      const added = position + 1;
      if (added > partsDone) await this.jobs.change(jobId, { partsDone: added });
      if (added % PARTS_PER_SUM === 0) await this.jobs.keepSum(jobId, sum, added);
    }
    return sum ? this.runner.finish(jobId, sum) : undefined;
  }

  private async arrival(key: PartKey): Promise<Outcome | undefined> {
    for (let polls = 1; !this.isStopping; polls++) {
      // SQLite answers without yielding, so a run of stored parts would keep requests waiting.
      await sleep(polls === 1 ? 0 : POLL_MILLISECONDS);
      const job = await this.jobs.findUnfinished(key.jobId);
      // Where another server is ahead with this job, the next round goes on from its sum.
      if (!job || job.partsInSum > key.position) return undefined;
      const outcome = await this.jobs.outcome(key);
      if (outcome) return outcome;
      try {
        if (polls % POLLS_PER_CHASE === 0) await this.carrier.chase(key);
      } catch (error) {
        if (error instanceof Refusal) return { faults: error.faults };
        throw error;
      }
    }
    return undefined;
  }
}
