import type { Bounds, DispatchHull, DispatchResult, DispatchSchedule } from '@gridhull/contracts';
import { powerAt, storageHull } from '@gridhull/sweep';
import { costRange } from './cost-range';
import { requireFeasible } from './feasibility';
import { Grid } from './grid';
import {
  demandOf,
  type DispatchProblem,
  expectedForecast,
  type Forecast,
  highForecast,
  lowForecast,
} from './problem';
import { reserveOf } from './reserve';

export type Dispatch = Pick<DispatchResult, 'cost' | 'schedule' | 'hull' | 'reserve' | 'warnings'>;

export function scheduleFor(grid: Grid, forecast: Forecast): { cost: number; schedule: DispatchSchedule } {
  const demand = demandOf(grid.problem, forecast);
  const { cost, outputs, ...flows } = grid.plan(demand);
  const generators = grid.problem.generators.map(({ name }, i) => ({ name, output: outputs[i] }));
  const inputs = {
    load: Array.from(forecast.load),
    pv: Array.from(forecast.pv),
    demand: Array.from(demand.net),
  };
  return { cost, schedule: { ...inputs, generators, ...flows } };
}

/** Two edges that meet may cross by a rounding error. */
const band = (lower: ArrayLike<number>, upper: ArrayLike<number>): Bounds => ({
  lower: Array.from(lower),
  upper: Array.from(upper, (edge, step) => Math.max(edge, lower[step])),
});

/** Generators and curtailment are monotone in every step's demand, so the all-low and all-high plans bound them. */
function regulatingHull(grid: Grid): DispatchHull {
  const { problem, battery } = grid;
  const [lowDemand, highDemand] = [lowForecast(problem), highForecast(problem)].map((corner) =>
    demandOf(problem, corner),
  );
  const [lowCosts, highCosts] = [lowDemand, highDemand].map((demand) => grid.marginalCosts(demand));
  const [low, high] = [grid.plan(lowDemand, lowCosts), grid.plan(highDemand, highCosts)];
  const { change, stored } = storageHull(lowCosts, highCosts, grid.store);
  const power = (changes: Float64Array): Float64Array =>
    changes.map((each) => powerAt(each, battery, problem.stepHours));
  const energy = (powers: number[]): number =>
    problem.stepHours * powers.reduce((sum, each) => sum + each, 0);
  const { range, exact } = costRange(grid, low, high);
  return {
    exact,
    cost: range,
    demand: band(lowDemand.net, highDemand.net),
    generation: band(low.generation, high.generation),
    generators: problem.generators.map(({ name }, i) => ({ name, ...band(low.outputs[i], high.outputs[i]) })),
    batteryPower: band(power(change.lower), power(change.upper)),
    stored: band(stored.lower, stored.upper),
    curtailed: band(high.curtailed, low.curtailed),
    curtailedEnergy: { lower: energy(high.curtailed), upper: energy(low.curtailed) },
  };
}

/** The expected schedule, and the bands that hold the optimal plan of every forecast in the band. */
export async function dispatch(problem: DispatchProblem): Promise<Dispatch> {
  const grid = new Grid(problem);
  requireFeasible(grid);
  const { cost, schedule } = scheduleFor(grid, expectedForecast(problem));
  const hull = regulatingHull(grid);
  const warnings = hull.exact
    ? []
    : [
        'The highest cost is the dearest found by a search that was cut short, because prices change sign inside the band. Every other band is exact.',
      ];
  return {
    cost,
    schedule,
    hull,
    reserve: reserveOf(schedule, hull, problem.battery.initialEnergy),
    warnings,
  };
}
