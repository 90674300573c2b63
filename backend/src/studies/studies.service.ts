import { Refusal, type SavedStudy, type SavedStudySummary, type Study } from '@gridhull/contracts';
import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { Shelf } from '../store/shelf';
import { SavedStudyEntity } from './saved-study.entity';
import { StudyRunner } from './study-runner';

@Injectable()
export class StudiesService {
  private readonly shelf: Shelf<SavedStudyEntity>;

  constructor(
    @InjectRepository(SavedStudyEntity) rows: Repository<SavedStudyEntity>,
    private readonly runner: StudyRunner,
  ) {
    this.shelf = new Shelf(rows, 'saved study');
  }

  list(): Promise<SavedStudySummary[]> {
    return this.shelf.list();
  }

  get(id: string): Promise<SavedStudy> {
    return this.shelf.whole(id);
  }

  async add(name: string, study: Study, id?: string): Promise<SavedStudy> {
    const ran = await this.runner.runAndFreeze(study).catch((error: unknown) => {
      throw error instanceof Refusal ? error.within('study') : error;
    });
    return this.get(await this.shelf.add({ name, kind: study.kind, ...ran }, id));
  }

  rename(id: string, name: string): Promise<SavedStudySummary> {
    return this.shelf.change(id, { name });
  }

  remove(id: string): Promise<void> {
    return this.shelf.remove(id);
  }
}
