import { type Bounds, type Explanation, type HullEdge, Refusal, stepNumber } from '@gridhull/contracts';
import type { Grid, GridPlan } from './grid';
import { cornerForecast, demandOf, type DispatchProblem, type Forecast, uncertainSteps } from './problem';
import type { Trial } from './ramps/search';
import { scheduleOf } from './schedule';

function valueOf(plan: GridPlan, { quantity, step, generator }: HullEdge): number {
  if (quantity === 'cost') return plan.cost;
  return (quantity === 'generator' ? plan.outputs[generator] : plan[quantity])[step];
}

/** Theorem 4 of the interval QP paper: the steps that are high at the corner which gives an edge. */
function isHighAt({ quantity, edge, step }: HullEdge, other: number): boolean {
  const lowers =
    quantity === 'curtailed' ||
    (quantity === 'batteryPower' && other === step) ||
    (quantity === 'stored' && other <= step);
  return lowers === (edge === 'lower');
}

const MOST_RUNS = 4;

function inWords(problem: DispatchProblem, forecast: Forecast): string {
  const { nameStep = stepNumber } = problem;
  const [low, high] = [false, true].map(
    (isHigh) =>
      demandOf(
        problem,
        cornerForecast(problem, () => isHigh),
      ).net,
  );
  const { net } = demandOf(problem, forecast);
  const runs: { from: number; place: string }[] = [];
  for (const step of uncertainSteps(problem)) {
    const place =
      net[step] >= high[step]
        ? 'at the top of its band'
        : net[step] <= low[step]
          ? 'at the bottom of its band'
          : 'inside its band';
    if (runs.at(-1)?.place !== place) runs.push({ from: step, place });
  }
  if (runs.length === 0) return 'The forecast has no band, so this is the expected plan.';
  if (runs.length > MOST_RUNS) return `Demand swings between the edges of its band ${runs.length - 1} times.`;
  const later = runs
    .slice(1)
    .map(({ from, place }) => `, then ${place.replace(' of its band', '')} from ${nameStep(from)}`);
  const hasPvBand = problem.pv.upper.some((edge, step) => edge > problem.pv.lower[step]);
  const key = hasPvBand ? ' The top is the most load with the least PV, and the bottom the reverse.' : '';
  return `Demand is ${runs[0].place}${later.join('') || ' throughout'}.${key}`;
}

export function checkEdge({ baseload, generators }: DispatchProblem, edge: HullEdge): void {
  for (const [field, count] of [
    ['step', baseload.length],
    ['generator', generators.length],
  ] as const) {
    if (edge[field] >= count)
      throw new Refusal({
        field: `explain.${field}`,
        message: `must be below ${count}, as it counts from 0`,
      });
  }
}

/** The corner of the ramp-free hull that gives an edge. */
export function cornerTrial(grid: Grid, edge: HullEdge, costForecasts: Bounds<Forecast>): Trial {
  const forecast =
    edge.quantity === 'cost'
      ? costForecasts[edge.edge]
      : cornerForecast(grid.problem, (step) => isHighAt(edge, step));
  return { forecast, plan: grid.plan(demandOf(grid.problem, forecast)) };
}

/** The trial that goes furthest towards an edge. */
export function explain(problem: DispatchProblem, edge: HullEdge, trials: Trial[]): Explanation {
  const reach = ({ plan }: Trial): number => (edge.edge === 'upper' ? 1 : -1) * valueOf(plan, edge);
  const { forecast, plan } = trials.reduce((best, trial) => (reach(trial) > reach(best) ? trial : best));
  return {
    ...edge,
    value: valueOf(plan, edge),
    cause: inWords(problem, forecast),
    ...scheduleOf(problem, forecast, plan),
  };
}
