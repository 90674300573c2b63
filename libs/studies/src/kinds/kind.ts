import type { ResultOf, StudyKind, ValidStudy } from '@gridhull/contracts';
import type { Table } from '@gridhull/series';
import type { Inputs } from '../inputs';

/** A study with all its inputs as numbers; calling it runs the engine. Its warnings are the engine's own. */
export type Solve<Result> = () => Result | Promise<Result>;

/** All that the path needs to know about one kind of study. */
export interface Kind<Name extends StudyKind> {
  resolve(study: ValidStudy<Name>, inputs: Inputs): Promise<Solve<ResultOf<Name>>>;
  table(result: ResultOf<Name>): Table;
  /** Lines of text. */
  summary(result: ResultOf<Name>): string[];
}
