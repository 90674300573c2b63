import { Refusal, type SavedStudy, type SavedStudySummary, type Study } from '@gridhull/contracts';
import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { HttpRefusal } from '../http/problem.filter';
import { Shelf } from '../store/shelf';
import { SavedStudyEntity } from './saved-study.entity';
import { StudyRunner } from './study-runner';
import type { FrozenRun } from '../threads/tasks';

/** A study's refusal, as seen from the body that holds it. One about the request keeps its status. */
export const withinStudy = (error: unknown): unknown =>
  error instanceof Refusal && !(error instanceof HttpRefusal) ? error.within('study') : error;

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

  async add(
    name: string,
    study: Study,
    { id, signal }: { id?: string; signal?: AbortSignal } = {},
  ): Promise<SavedStudy> {
    const ran = await this.runner.perform('runAndFreeze', study, signal).catch((error: unknown) => {
      throw withinStudy(error);
    });
    return this.get(await this.keep(name, ran, id));
  }

  /** Saves a study that has been run, unless `id` is taken. Resolves to its id. */
  keep(name: string, run: FrozenRun, id?: string): Promise<string> {
    return this.shelf.add({ name, kind: run.study.kind, ...run }, id);
  }

  rename(id: string, name: string): Promise<SavedStudySummary> {
    return this.shelf.change(id, { name });
  }

  remove(id: string): Promise<void> {
    return this.shelf.remove(id);
  }
}
