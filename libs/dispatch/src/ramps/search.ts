import type { Bounds, DispatchHull } from '@gridhull/contracts';
import { seededRandom } from '@gridhull/series';
import type { Grid, GridPlan } from '../grid';
import { cornerForecast, type DispatchProblem, type Forecast, uncertainSteps } from '../problem';
import { RampedPlanner } from './ramped-plan';
import { rampRefusal } from './shortfall';

export interface Trial {
  forecast: Forecast;
  plan: GridPlan;
}

export type Corner = (step: number) => boolean;

/** How many ramp-limited solves take a few seconds; the work of one grows with the cube of the fleet. */
export function affordableSolves({ baseload, generators }: DispatchProblem): number {
  const width = generators.length + 2;
  return Math.max(8, Math.min(600, Math.round(6e7 / (baseload.length * width * (300 + width * width)))));
}

/** The corners that are extreme without ramps, then ones that stress ramps, then random ones. Any first few are spread over the day. */
function cornersToTry(problem: DispatchProblem): Corner[] {
  const steps = uncertainSteps(problem);
  if (steps.length <= 6)
    return Array.from(
      { length: 2 ** steps.length },
      (_, bits) => (step) => Boolean((bits >> steps.indexOf(step)) & 1) && steps.includes(step),
    );
  const random = seededRandom(1);
  const spread = steps.toSorted((a, b) => ((a * Math.LOG2E) % 1) - ((b * Math.LOG2E) % 1));
  return [
    () => false,
    () => true,
    ...spread.flatMap((i): Corner[] => [
      (step) => step <= i,
      (step) => step > i,
      (step) => step === i,
      (step) => step !== i,
    ]),
    (step) => step % 2 === 0,
    (step) => step % 2 === 1,
    ...steps.map((): Corner => {
      const isHigh = Array.from(problem.baseload, () => random() < 0.5);
      return (step) => isHigh[step];
    }),
  ];
}

/** Optimal plans at as many corners as can be afforded. */
export async function searchCorners(grid: Grid): Promise<Trial[]> {
  const { problem } = grid;
  const planner = new RampedPlanner(grid);
  const corners = cornersToTry(problem);
  const trials: Trial[] = [];
  for (const [index, corner] of corners.entries()) {
    if (index > 1 && planner.work > affordableSolves(problem)) break;
    const forecast = cornerForecast(problem, corner);
    const plan = await planner.planQuickly(forecast);
    if (!plan)
      throw await rampRefusal(grid, forecast, corners.slice(index, index + affordableSolves(problem)));
    trials.push({ forecast, plan });
  }
  return trials;
}

/** The narrowest bands that hold these plans. */
export function hullOfPlans(
  problem: DispatchProblem,
  plans: GridPlan[],
): Omit<DispatchHull, 'exact' | 'demand'> {
  const range = (valueOf: (plan: GridPlan) => number): Bounds<number> => ({
    lower: Math.min(...plans.map(valueOf)),
    upper: Math.max(...plans.map(valueOf)),
  });
  const band = (seriesOf: (plan: GridPlan) => number[]): Bounds => {
    const ranges = Array.from(problem.baseload, (_, step) => range((plan) => seriesOf(plan)[step]));
    return { lower: ranges.map(({ lower }) => lower), upper: ranges.map(({ upper }) => upper) };
  };
  return {
    cost: range((plan) => plan.cost),
    generation: band((plan) => plan.generation),
    generators: problem.generators.map(({ name }, i) => ({ name, ...band((plan) => plan.outputs[i]) })),
    batteryPower: band((plan) => plan.batteryPower),
    stored: band((plan) => plan.stored),
    curtailed: band((plan) => plan.curtailed),
    marginalPrice: band((plan) => plan.marginalPrice),
    curtailedEnergy: range(
      (plan) => problem.stepHours * plan.curtailed.reduce((sum, power) => sum + power, 0),
    ),
  };
}
