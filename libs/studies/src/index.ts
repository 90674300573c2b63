import type { ResultOf, Study, StudyKind, StudyResult } from '@gridhull/contracts';
import { type StudyOptions, withDisk } from './disk';
import * as portable from './portable';

export type * from '@gridhull/contracts';
export { NO_BATTERY, Refusal } from '@gridhull/contracts';
export {
  dispatch,
  type DispatchProblem,
  type ForecastBand,
  stretchesOf,
  type Unit,
} from '@gridhull/dispatch';
export {
  costCurve,
  type CurveVariation,
  type HomePlan,
  type HomeProblem,
  planHome,
  planWithoutBattery,
} from '@gridhull/home';
export * from '@gridhull/parametric';
export { readSeries, seriesCsv } from '@gridhull/series';
export type { StudyOptions } from './disk';
export {
  addPart,
  type Cell,
  costAt,
  daysOf,
  explainSchedule,
  planAt,
  type Portfolio,
  type PortfolioPart,
  resultCsv,
  resultTable,
  type Sources,
  summarise,
  type Table,
} from './portable';

/** Runs a study. Its files are read from disk, unless `options.readFile` says otherwise. */
export function runStudy<Name extends StudyKind>(
  study: Study & { kind: Name },
  options?: StudyOptions,
): Promise<ResultOf<Name>>;
export function runStudy(study: unknown, options?: StudyOptions): Promise<StudyResult>;
export function runStudy(study: unknown, options: StudyOptions = {}): Promise<StudyResult> {
  return portable.runStudy(study, withDisk(options));
}

/** The same study, with every file and forecast replaced by its numbers on the window. */
export const freezeStudy = (study: unknown, options: StudyOptions = {}): Promise<Study> =>
  portable.freezeStudy(study, withDisk(options));

/** The frozen study and the result, from one reading of the sources. */
export const runAndFreeze = (
  study: unknown,
  options: StudyOptions = {},
): Promise<{ study: Study; result: StudyResult }> => portable.runAndFreeze(study, withDisk(options));

/** A portfolio cut into parts, which any number of threads can run. */
export const openPortfolio = (study: unknown, options: StudyOptions = {}): Promise<portable.Portfolio> =>
  portable.openPortfolio(study, withDisk(options));
