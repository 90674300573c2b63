import { type DispatchResult, figure, NO_BATTERY, Refusal, type ValidStudy } from '@gridhull/contracts';
import {
  batterySizes,
  batteryVariants,
  dispatch,
  type DispatchProblem,
  narrowed,
  paperVariants,
} from '@gridhull/dispatch';
import { gridOf, stepNamer, type TimeGrid, timingOf } from '@gridhull/series';
import { resolveBand } from '../bands';
import { coverageOf } from '../coverage';
import { resolveFleet } from '../fleet';
import type { Inputs } from '../inputs';
import { bandsWithDrawAsLoad } from '../inverter-draw';
import { summary, table } from './dispatch-report';
import type { Kind } from './kind';

type Study = ValidStudy<'dispatch'>;

async function resolveProblem(study: Study, grid: TimeGrid, inputs: Inputs): Promise<DispatchProblem> {
  const { unit } = study;
  const load = await resolveBand(study.load, { field: 'load', grid, unit, inputs });
  const pv = await resolveBand(study.pv, { field: 'pv', grid, unit, inputs });
  const problem = {
    stepHours: grid.stepMinutes / 60,
    ...bandsWithDrawAsLoad(load, pv),
    baseload: await inputs.series('baseload', study.baseload, grid, { power: unit }),
    generators: await resolveFleet(study, grid, inputs),
    battery: study.battery ?? NO_BATTERY,
    curtailment: study.curtailment,
    nameStep: stepNamer(grid),
    unit,
  };
  return narrowed(problem, study.bandShare);
}

async function resolveCoverage(
  { actual = {}, unit }: Study,
  problem: DispatchProblem,
  grid: TimeGrid,
  inputs: Inputs,
): Promise<DispatchResult['coverage']> {
  let coverage: DispatchResult['coverage'];
  for (const name of ['load', 'pv'] as const) {
    const [field, series] = [`actual.${name}`, actual[name]];
    if (series !== undefined)
      coverage = {
        ...coverage,
        [name]: await coverageOf(field, series, problem[name], { field, grid, unit, inputs }),
      };
  }
  return coverage;
}

async function experiments(
  study: Study,
  problem: DispatchProblem,
): Promise<Pick<DispatchResult, 'variants' | 'batterySizes'>> {
  const { variants, batterySizes: factors } = study;
  if (!study.battery && (variants === 'paper' || factors)) {
    throw new Refusal({
      field: factors ? 'batterySizes' : 'variants',
      message: "varies the study's battery, and there is none; add a battery",
    });
  }
  const batteries =
    variants === 'paper'
      ? paperVariants(problem.battery)
      : variants?.map(({ name, battery = NO_BATTERY }) => ({ name, battery }));
  return {
    ...(batteries && { variants: await batteryVariants(problem, batteries) }),
    ...(factors && { batterySizes: await batterySizes(problem, factors) }),
  };
}

export const dispatchKind: Kind<'dispatch'> = {
  async resolve(study, inputs) {
    const { unit, currency, explain, sampling, bandShare } = study;
    const grid = gridOf(study.window);
    const problem = await resolveProblem(study, grid, inputs);
    const coverage = await resolveCoverage(study, problem, grid, inputs);
    if (bandShare < 1)
      inputs.warn(
        'bandShare',
        `the bands cover ${figure(100 * bandShare)}% of the forecast's band, not all of it`,
      );
    return async () => ({
      kind: 'dispatch',
      ...timingOf(grid),
      unit,
      ...(currency && { currency }),
      ...(await dispatch(problem, { explain, sampling })),
      ...(await experiments(study, problem)),
      ...(coverage && { coverage }),
    });
  },
  table,
  summary,
};
