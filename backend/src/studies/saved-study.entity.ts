import type { Study, StudyKind, StudyResult } from '@gridhull/contracts';
import { Column, Entity } from 'typeorm';
import { StoredItemEntity } from '../store/stored-item.entity';

@Entity('study')
export class SavedStudyEntity extends StoredItemEntity {
  @Column('varchar')
  kind!: StudyKind;

  @Column('simple-json', { select: false })
  study!: Study;

  @Column('simple-json', { select: false })
  result!: StudyResult;
}
