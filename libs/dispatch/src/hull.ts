import type { Bounds, DispatchHull } from '@gridhull/contracts';
import { powerAt, storageHull } from '@gridhull/sweep';
import { costRange } from './cost-range';
import type { Grid } from './grid';
import { demandOf, type Forecast, highForecast, lowForecast } from './problem';

/** Two edges that meet may cross by a rounding error. */
const band = (lower: ArrayLike<number>, upper: ArrayLike<number>): Bounds => ({
  lower: Array.from(lower),
  upper: Array.from(upper, (edge, step) => Math.max(edge, lower[step])),
});

/** The hull without ramp limits. Generators, prices and curtailment are monotone in every step's demand, so the all-low and all-high plans bound them. */
export function regulatingHull(grid: Grid): { hull: DispatchHull; costForecasts: Bounds<Forecast> } {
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
  const { range, forecasts, exact } = costRange(grid, low, high);
  const hull = {
    exact,
    cost: range,
    demand: band(lowDemand.net, highDemand.net),
    generation: band(low.generation, high.generation),
    generators: problem.generators.map(({ name }, i) => ({ name, ...band(low.outputs[i], high.outputs[i]) })),
    batteryPower: band(power(change.lower), power(change.upper)),
    stored: band(stored.lower, stored.upper),
    curtailed: band(high.curtailed, low.curtailed),
    marginalPrice: band(low.marginalPrice, high.marginalPrice),
    curtailedEnergy: { lower: energy(high.curtailed), upper: energy(low.curtailed) },
  };
  return { hull, costForecasts: forecasts };
}
