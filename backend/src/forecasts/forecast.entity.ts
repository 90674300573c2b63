import type { ForecastKind, TimeSeries } from '@gridhull/contracts';
import { Column, Entity } from 'typeorm';
import { StoredItemEntity } from '../store/stored-item.entity';

@Entity('forecast')
export class ForecastEntity extends StoredItemEntity {
  @Column('varchar')
  kind!: ForecastKind;

  @Column('varchar')
  start!: string;

  @Column('double precision')
  stepMinutes!: number;

  @Column('varchar')
  unit!: string;

  @Column('varchar', { nullable: true })
  timeZone!: string | null;

  @Column('integer')
  steps!: number;

  @Column('integer')
  missing!: number;

  @Column('integer')
  filledSteps!: number;

  @Column('simple-json', { nullable: true, select: false })
  filled!: NonNullable<TimeSeries['filled']> | null;

  @Column('boolean')
  hasBand!: boolean;

  /** The packed values, followed by the lower and the upper edge where there is a band. */
  @Column('blob', { select: false })
  series!: Uint8Array;
}
