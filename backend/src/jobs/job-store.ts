import type { Fault, Study } from '@gridhull/contracts';
import type { PortfolioPart } from '@gridhull/studies/portable';
import { Injectable } from '@nestjs/common';
import { DataSource, In, LessThan, type QueryDeepPartialEntity, type Repository } from 'typeorm';
import { log } from '../log';
import { Shelf } from '../store/shelf';
import { JobEntity, JobPartEntity, type Outcome } from './entities';

export interface PartKey {
  jobId: string;
  position: number;
}

const unfinished = { state: In(['queued', 'running']) };

/** Every write is one statement, in an order that leaves a job able to go on after a crash between any two. */
@Injectable()
export class JobStore {
  readonly shelf: Shelf<JobEntity>;
  private readonly jobs: Repository<JobEntity>;
  private readonly parts: Repository<JobPartEntity>;

  constructor(store: DataSource) {
    this.jobs = store.getRepository(JobEntity);
    this.parts = store.getRepository(JobPartEntity);
    this.shelf = new Shelf(this.jobs, 'job');
  }

  /** Oldest first. */
  unfinished(): Promise<JobEntity[]> {
    return this.jobs.find({ where: unfinished, order: { createdAt: 'ASC' } });
  }

  findUnfinished(id: string): Promise<JobEntity | null> {
    return this.jobs.findOneBy({ id, ...unfinished });
  }

  async study(id: string): Promise<Study> {
    const job = await this.jobs.findOne({ where: { id }, select: { id: true, study: true } });
    if (!job?.study) throw new Error(`job ${id} has ended`);
    return job.study;
  }

  /** Resolves to false if the job has ended, in which case it stays as it is. */
  async change(id: string, fields: Partial<JobEntity>): Promise<boolean> {
    const { affected } = await this.jobs.update(
      { id, ...unfinished },
      fields as QueryDeepPartialEntity<JobEntity>,
    );
    return Boolean(affected);
  }

  async keepSum(id: string, sum: PortfolioPart, partsInSum: number): Promise<void> {
    await this.change(id, { sum, partsInSum });
    await this.parts.delete({ jobId: id, position: LessThan(partsInSum) });
  }

  async end(
    id: string,
    state: 'done' | 'failed' | 'cancelled',
    faults: Fault[] | null = null,
  ): Promise<void> {
    if (await this.change(id, { state, faults, study: null, sum: null }))
      log.info({ job: id, state }, 'a job ended');
    await this.parts.delete({ jobId: id });
  }

  hasOutcome(key: PartKey): Promise<boolean> {
    return this.parts.existsBy(key);
  }

  async outcome(key: PartKey): Promise<Outcome | undefined> {
    return (await this.parts.findOneBy(key))?.outcome;
  }

  async keepOutcome(key: PartKey, outcome: Outcome): Promise<void> {
    const row = { ...key, outcome } as QueryDeepPartialEntity<JobPartEntity>;
    await this.parts.createQueryBuilder().insert().values(row).orIgnore().updateEntity(false).execute();
    if (!(await this.findUnfinished(key.jobId))) await this.parts.delete({ jobId: key.jobId });
  }
}
