import { type Job, type Study } from '@gridhull/contracts';
import { ConflictException, Injectable } from '@nestjs/common';
import { QueueFull } from '../http/queue-full';
import { Settings } from '../settings';
import { withinStudy } from '../studies/studies.service';
import { StudyRunner } from '../studies/study-runner';
import { Conductor } from './conductor';
import type { JobEntity } from './entities';
import { JobStore } from './job-store';

const RETRY_SECONDS = 30;

const asJob = ({ id, name, createdAt, kind, state, parts, partsDone, faults }: JobEntity): Job => ({
  id,
  name,
  createdAt,
  kind,
  state,
  progress: state === 'done' ? 1 : partsDone / parts,
  ...(state === 'done' && { studyId: id }),
  ...(faults && { faults }),
});

@Injectable()
export class JobsService {
  /** Jobs that are being checked, and so have a place in the queue but no row yet. */
  private arriving = 0;

  constructor(
    private readonly jobs: JobStore,
    private readonly runner: StudyRunner,
    private readonly conductor: Conductor,
    private readonly settings: Settings,
  ) {}

  async list(): Promise<Job[]> {
    return (await this.jobs.shelf.list()).map(asJob);
  }

  async get(id: string): Promise<Job> {
    return asJob(await this.jobs.shelf.brief(id));
  }

  async add(name: string, study: Study, signal: AbortSignal): Promise<Job> {
    const ahead = this.arriving++;
    try {
      if (ahead + (await this.jobs.unfinished()).length >= this.settings.jobQueue)
        throw new QueueFull(
          `the queue is full, as it holds ${this.settings.jobQueue} at most`,
          RETRY_SECONDS,
        );
      const division = await this.runner.perform('divide', study, signal).catch((error: unknown) => {
        throw withinStudy(error);
      });
      const fresh = { state: 'queued', partsDone: 0, partsInSum: 0, faults: null } as const;
      const job = await this.get(
        await this.jobs.shelf.add({ name, kind: study.kind, study, ...division, ...fresh }),
      );
      this.conductor.wake();
      return job;
    } finally {
      this.arriving--;
    }
  }

  async cancel(id: string): Promise<Job> {
    await this.get(id);
    await this.jobs.end(id, 'cancelled');
    const job = await this.get(id);
    if (job.state === 'cancelled') return job;
    throw new ConflictException(
      `The job has already ${job.state === 'done' ? 'finished' : 'failed'}, so it cannot be cancelled`,
    );
  }

  /** Cancels the job if need be. Its saved study stays. */
  async remove(id: string): Promise<void> {
    await this.get(id);
    await this.jobs.end(id, 'cancelled');
    await this.jobs.shelf.remove(id);
  }
}
