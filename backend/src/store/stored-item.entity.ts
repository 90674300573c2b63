import type { StoredItem } from '@gridhull/contracts';
import { Column, PrimaryColumn } from 'typeorm';

/** The columns that every table has. */
export abstract class StoredItemEntity implements StoredItem {
  @PrimaryColumn('varchar')
  id!: string;

  @Column('varchar')
  name!: string;

  /** An ISO instant, which sorts as text. */
  @Column('varchar')
  createdAt!: string;
}
