import type { Fault, Job, Study, StudyKind } from '@gridhull/contracts';
import type { PortfolioPart } from '@gridhull/studies/portable';
import { Column, Entity, PrimaryColumn } from 'typeorm';
import { StoredItemEntity } from '../store/stored-item.entity';
import type { FrozenRun } from '../threads/tasks';

/** A portfolio has a part for every few homes; any other study is one part. */
@Entity('job')
export class JobEntity extends StoredItemEntity {
  @Column('varchar')
  kind!: StudyKind;

  @Column('varchar')
  state!: Job['state'];

  @Column('integer')
  parts!: number;

  @Column('integer')
  partsDone!: number;

  @Column('integer')
  partsInSum!: number;

  @Column('simple-json', { nullable: true })
  faults!: Fault[] | null;

  /** Dropped, like the sum, when the job ends. */
  @Column('simple-json', { select: false, nullable: true })
  study!: Study | null;

  /** Of a portfolio's first `partsInSum` parts. The two are only ever written together. */
  @Column('simple-json', { select: false, nullable: true })
  sum!: PortfolioPart | null;
}

export type Outcome = { part: PortfolioPart } | { run: FrozenRun } | { faults: Fault[] };

/** A finished part that is not in its job's sum yet. The key keeps a part single even if it was run twice. */
@Entity('job_part')
export class JobPartEntity {
  @PrimaryColumn('varchar')
  jobId!: string;

  @PrimaryColumn('integer')
  position!: number;

  @Column('simple-json')
  outcome!: Outcome;
}
