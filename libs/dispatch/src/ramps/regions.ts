import type { AffineLaw, QpRegion } from '@gridhull/contracts';
import type { Program } from '@gridhull/highs';
import type { IntervalQp } from '@gridhull/parametric';
import { hullOverRegions, regionsOfBox } from '@gridhull/parametric/box-regions';
import type { Grid } from '../grid';
import { gridProgram } from '../grid-program';
import { demandOf, type Forecast, highForecast, lowForecast, uncertainSteps } from '../problem';
import { RampedPlanner } from './ramped-plan';
import type { Trial } from './search';

const MOST_UNCERTAIN_STEPS = 4;
const MOST_VARIABLES = 180;
const LIMITS = { maxRegions: 2000, maxSeconds: 5 };

/** A program as dense matrices, with variables and cost of size near 1. Parameter j adds `rises[j]` to `rows[j]`. */
function denseForm(program: Program, rows: number[], rises: number[]): IntervalQp {
  const { size } = program;
  const costs = size.map((scale, j) => program.cost[j] * scale + program.quadraticCost[j] * scale * scale);
  const money = Math.max(...costs.map(Math.abs));
  const unit = (column: number, entry: number): number[] => size.map((_, j) => (j === column ? entry : 0));
  const dense = {
    A: [] as number[][],
    b: [] as number[],
    Aeq: [] as number[][],
    beq: [] as number[],
    Feq: [] as number[][],
  };
  const bound = (lower: number, entries: number[], upper: number, row = -1): void => {
    if (lower === upper) {
      dense.Aeq.push(entries);
      dense.beq.push(upper);
      dense.Feq.push(rows.map((moved, j) => (moved === row ? rises[j] : 0)));
      return;
    }
    for (const [sign, limit] of [
      [1, upper],
      [-1, lower],
    ].filter((side) => Number.isFinite(side[1]))) {
      dense.A.push(entries.map((entry) => sign * entry));
      dense.b.push(sign * limit);
    }
  };
  program.rowLower.forEach((lower, row) => {
    const entries = size.map(() => 0);
    for (let at = program.starts[row]; at < program.starts[row + 1]; at++)
      entries[program.columns[at]] = program.coefficients[at] * size[program.columns[at]];
    bound(lower, entries, program.rowUpper[row], row);
  });
  size.forEach((scale, j) => bound(program.lower[j], unit(j, scale), program.upper[j]));
  return {
    ...dense,
    Q: size.map((scale, j) => unit(j, (2 * program.quadraticCost[j] * scale * scale) / money)),
    c: size.map((scale, j) => (program.cost[j] * scale) / money),
    box: { lower: rows.map(() => 0), upper: rows.map(() => 1) },
  };
}

/** Each output is a signed sum of a law's rows. */
const sums = ({ gain, offset }: AffineLaw, outputs: [row: number, sign: number][][]): AffineLaw => ({
  gain: outputs.map((terms) =>
    gain[0].map((_, j) => terms.reduce((sum, [row, sign]) => sum + sign * gain[row][j], 0)),
  ),
  offset: outputs.map((terms) => terms.reduce((sum, [row, sign]) => sum + sign * offset[row], 0)),
});

/**
 * Where few steps are uncertain, the forecasts that reach every edge of the true hull, from the critical regions of
 * the ramp-limited QP. It needs a unique plan: strictly convex costs, and prices that stay positive, so that nothing is
 * curtailed or burnt. Undefined where that does not hold, or the problem is too large.
 */
export async function extremeTrials(grid: Grid, corners: Trial[]): Promise<Trial[] | undefined> {
  const { problem } = grid;
  const steps = uncertainSteps(problem);
  const isStrict = problem.generators.every(({ stretches, max }) =>
    stretches.every(({ from, slope }) => slope > 0 || max.every((most) => most <= from)),
  );
  const isPriced = corners.every(({ plan }) => plan.curtailed.every((power) => power <= 1e-7 * grid.scale));
  if (steps.length > MOST_UNCERTAIN_STEPS || corners.length < 2 ** steps.length || !isStrict || !isPriced)
    return undefined;

  const [low, high] = [lowForecast(problem), highForecast(problem)];
  const [least, most] = [low, high].map((forecast) => demandOf(problem, forecast).net);
  const model = gridProgram(problem, { net: least, curtailable: least.map(() => 0) });
  if (model.program.cost.length > MOST_VARIABLES) return undefined;
  const dense = denseForm(
    model.program,
    steps.map((step) => model.balance[step]),
    steps.map((step) => most[step] - least[step]),
  );
  const { regions, complete } = regionsOfBox(dense, LIMITS);
  if (!complete) return undefined;
  const hullOf = (lawOf: (region: QpRegion) => AffineLaw): ReturnType<typeof hullOverRegions> =>
    hullOverRegions(
      dense.box,
      regions.map((region) => ({ ...region, ...lawOf(region) })),
    );

  const equalityOf = (row: number): number =>
    model.program.rowLower.slice(0, row).filter((lower, before) => lower === model.program.rowUpper[before])
      .length;
  const priceTerms = model.balance.map((row): [number, number][] => [[equalityOf(row), -1]]);
  const prices = hullOf(({ equalityDual }) => sums(equalityDual, priceTerms));
  if (prices.hull.lower.some((price) => price <= 0)) return undefined;
  const flowTerms = model.balance.flatMap((_, step): [number, number][][] => [
    ...model.outputs.map((output): [number, number][] => [[output[step], 1]]),
    model.outputs.map((output) => [output[step], 1]),
    [
      [model.charge[step], 1],
      [model.discharge[step], -1],
    ],
    [[model.stored[step], 1]],
  ]);
  const points = [prices, hullOf((region) => sums(region, flowTerms))].flatMap(({ reachedAt }) => [
    ...reachedAt.lower,
    ...reachedAt.upper,
  ]);

  const planner = new RampedPlanner(grid);
  const trials: Trial[] = [];
  for (const point of new Map(
    points.map((each) => [String(each.map((share) => share.toFixed(9))), each]),
  ).values()) {
    const mixed = (part: keyof Forecast): Float64Array =>
      low[part].map((value, step) => value + (point[steps.indexOf(step)] ?? 0) * (high[part][step] - value));
    const forecast = { load: mixed('load'), pv: mixed('pv') };
    const plan = await planner.planQuickly(forecast);
    if (!plan) return undefined;
    trials.push({ forecast, plan });
  }
  return trials;
}
