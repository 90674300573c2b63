import type { TariffInput } from '@gridhull/contracts';
import { Column, Entity } from 'typeorm';
import { StoredItemEntity } from '../store/stored-item.entity';

@Entity('tariff')
export class TariffEntity extends StoredItemEntity {
  @Column('simple-json')
  tariff!: TariffInput;

  @Column('simple-json', { default: '[]' })
  warnings!: string[];
}
