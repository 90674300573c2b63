import type { GeneratorInput, PowerUnit } from '@gridhull/contracts';
import { Column, Entity } from 'typeorm';
import { StoredItemEntity } from '../store/stored-item.entity';

@Entity('fleet')
export class FleetEntity extends StoredItemEntity {
  @Column('varchar')
  unit!: PowerUnit;

  @Column('simple-json')
  generators!: GeneratorInput[];
}
