import type { Bounds, DispatchResult, HullEdge } from '@gridhull/contracts';
import { sample, type SamplingOptions } from './experiments/sampling';
import { checkEdge, cornerTrial, explain } from './explain';
import { requireFeasible } from './feasibility';
import { Grid } from './grid';
import { regulatingHull } from './hull';
import { type DispatchProblem, expectedForecast, type ForecastBand, uncertainSteps } from './problem';
import { RampedPlanner } from './ramps/ramped-plan';
import { extremeTrials } from './ramps/regions';
import { hullOfPlans, searchCorners, type Trial } from './ramps/search';
import { rampRefusal } from './ramps/shortfall';
import { overRamped } from './ramps/steepest';
import { reserveOf } from './reserve';
import { scheduleOf } from './schedule';
import { widestBand } from './widest-band';

export type Dispatch = Pick<
  DispatchResult,
  | 'cost'
  | 'schedule'
  | 'hull'
  | 'reserve'
  | 'forecast'
  | 'widestBand'
  | 'explanation'
  | 'sampling'
  | 'warnings'
>;

export interface DispatchOptions {
  explain?: HullEdge;
  sampling?: SamplingOptions;
}

const COST_CUT_SHORT =
  'The highest cost is the dearest found by a search that was cut short, because prices change sign inside the band. Every other band is exact.';

const edgesOf = ({ lower, upper }: ForecastBand): Bounds => ({
  lower: Array.from(lower),
  upper: Array.from(upper),
});

/** The expected schedule, and the bands that hold the optimal plan of every forecast in the band. */
export async function dispatch(problem: DispatchProblem, options: DispatchOptions = {}): Promise<Dispatch> {
  if (options.explain) checkEdge(problem, options.explain);
  const grid = new Grid(problem);
  await requireFeasible(grid);
  const forecast = expectedForecast(problem);
  const plan = await new RampedPlanner(grid).plan(forecast);
  if (!plan) throw await rampRefusal(grid, forecast);

  const { hull: unhindered, costForecasts } = regulatingHull(grid);
  const hindered = overRamped(grid, unhindered.generators);
  let hull = unhindered;
  let trials: Trial[] = options.explain ? [cornerTrial(grid, options.explain, costForecasts)] : [];
  const warnings = hull.exact || hindered.length > 0 ? [] : [COST_CUT_SHORT];
  if (hindered.length > 0) {
    const isCertain = uncertainSteps(problem).length === 0;
    const corners = isCertain ? [] : await searchCorners(grid);
    const extremes = isCertain ? [] : await extremeTrials(grid, corners);
    const exact = extremes !== undefined;
    trials = [{ forecast, plan }, ...corners, ...(extremes ?? [])];
    hull = {
      exact,
      demand: unhindered.demand,
      ...hullOfPlans(
        problem,
        trials.map((trial) => trial.plan),
      ),
    };
    const names = hindered.map(({ name }) => JSON.stringify(name)).join(', ');
    if (!exact) {
      warnings.push(
        `The ramp limit of ${names} can bind, so the bands are not exact. They hold the plans of ${trials.length} forecasts found by search, and other plans may fall outside them.`,
      );
    }
  }

  const { cost, schedule } = scheduleOf(problem, forecast, plan);
  const widest = widestBand(problem, hull);
  return {
    cost,
    schedule,
    hull,
    reserve: reserveOf(problem, schedule, hull, unhindered.generators),
    forecast: { load: edgesOf(problem.load), pv: edgesOf(problem.pv) },
    ...(widest && { widestBand: widest }),
    ...(options.explain && { explanation: explain(problem, options.explain, trials) }),
    ...(options.sampling && { sampling: await sample(grid, hull, options.sampling, warnings) }),
    warnings,
  };
}
