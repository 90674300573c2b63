import type { Access } from '@gridhull/contracts';
import { Column, Entity } from 'typeorm';
import { StoredItemEntity } from '../store/stored-item.entity';

@Entity('token')
export class TokenEntity extends StoredItemEntity {
  @Column('varchar', { unique: true, select: false })
  hash!: string;

  @Column('varchar')
  access!: Access;
}
