import type { BatteryInput, PowerUnit } from '@gridhull/contracts';
import { Column, Entity } from 'typeorm';
import { StoredItemEntity } from '../store/stored-item.entity';

@Entity('battery')
export class BatteryEntity extends StoredItemEntity {
  @Column('varchar')
  unit!: PowerUnit;

  @Column('simple-json')
  battery!: BatteryInput;
}
