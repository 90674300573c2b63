import { type DispatchTableResult, figure, Refusal } from '@gridhull/contracts';

/** A generator whose cost an hour is any convex function of its output. */
export interface CurvedUnit {
  cost(output: number): number;
  slope(output: number): number;
  curvature(output: number): number;
  min: number;
  max: number;
}

type Row = DispatchTableResult['rows'][number];
type Point = Omit<Row, 'cost'>;

const CONVEXITY_PROBES = 512;
const MOST_POINTS = 400_000;
/** The share of the allowed error that is left between two solved points; the rest goes to dropping points. */
const FINE_SHARE = 0.25;

function requireConvex({ cost, slope, curvature, min, max }: CurvedUnit, field: string): void {
  let before = -Infinity;
  for (let i = 0; i <= CONVEXITY_PROBES; i++) {
    const output = min + ((max - min) * i) / CONVEXITY_PROBES;
    const marginal = slope(output);
    if (!Number.isFinite(cost(output) + marginal)) {
      throw new Refusal({
        field,
        message: `has no value or no slope at v = ${figure(output)}; correct it, or narrow min and max`,
      });
    }
    const rounding = 1e-10 * Math.abs(marginal);
    if (marginal < before - rounding || curvature(output) * (max - min) < -rounding) {
      throw new Refusal({
        field,
        message: `is not convex at v = ${figure(output)}, where its marginal cost falls; correct it, or narrow min and max`,
      });
    }
    before = marginal;
  }
}

/** The output between two bounds at which the marginal cost is `price`: Newton's method, kept inside a bracket. */
function outputAt(
  { slope, curvature }: CurvedUnit,
  price: number,
  least: number,
  most: number,
  within: number,
): number {
  if (least === most || slope(least) >= price) return least;
  if (slope(most) <= price) return most;
  let [low, high, output] = [least, most, (least + most) / 2];
  for (let round = 1; high - low > within && round < 200; round++) {
    const excess = slope(output) - price;
    if (excess < 0) low = output;
    else high = output;
    // Aiming a little past the root closes the bracket from both sides.
    const next = output - excess / curvature(output) + (excess < 0 ? within : -within) / 4;
    output = low < next && next < high && round % 8 !== 0 ? next : (low + high) / 2;
  }
  return (low + high) / 2;
}

const pointOf = (outputs: number[], marginalCost: number): Point => ({
  demand: outputs.reduce((sum, output) => sum + output, 0),
  outputs,
  marginalCost,
});

/**
 * Every output rises with demand, and by no more than demand does. So between two optimal points an output that
 * rises by Δv of ΔD stays within Δv·(ΔD − Δv)/ΔD of the straight line, whatever the curves do in between.
 */
function errorBetween(from: Point, to: Point): number {
  const rise = to.demand - from.demand;
  return rise > 0
    ? Math.max(
        ...to.outputs.map(
          (output, i) => (output - from.outputs[i]) * (1 - (output - from.outputs[i]) / rise),
        ),
      )
    : 0;
}

/** Optimal points, by halving the marginal cost until neighbours are within `error` of their straight line. */
function finePoints(units: CurvedUnit[], error: number): Point[] {
  const first = pointOf(
    units.map(({ min }) => min),
    Math.min(...units.map(({ slope, min }) => slope(min))),
  );
  const points = [first];
  const ahead = [
    pointOf(
      units.map(({ max }) => max),
      Math.max(...units.map(({ slope, max }) => slope(max))),
    ),
  ];
  const samePrice = 1e-14 * (Math.abs(first.marginalCost) + Math.abs(ahead[0].marginalCost));
  for (let to = ahead.pop(); to; to = ahead.pop()) {
    const from = points[points.length - 1];
    // Where units have one constant marginal cost, any split between them is optimal, the straight one too.
    if (errorBetween(from, to) <= error || to.marginalCost - from.marginalCost <= samePrice) {
      if (points.push(to) > MOST_POINTS)
        throw new Refusal({
          field: 'maxError',
          message: `needs more than ${MOST_POINTS} solves to prove; raise it`,
        });
      continue;
    }
    const [price, most] = [(from.marginalCost + to.marginalCost) / 2, to.outputs];
    ahead.push(
      to,
      pointOf(
        units.map((unit, i) => outputAt(unit, price, from.outputs[i], most[i], 1e-6 * error)),
        price,
      ),
    );
  }
  return points;
}

function between(from: Point, to: Point, demand: number): Point {
  const part = to.demand > from.demand ? (demand - from.demand) / (to.demand - from.demand) : 0;
  const mix = (start: number, end: number): number => start + part * (end - start);
  return {
    demand,
    outputs: from.outputs.map((output, i) => mix(output, to.outputs[i])),
    marginalCost: mix(from.marginalCost, to.marginalCost),
  };
}

/** Douglas and Peucker's thinning: the points to keep, and the furthest that a dropped one lies from their lines. */
function thinned(points: Point[], error: number): { kept: Point[]; miss: number } {
  const kept = [points[0]];
  const ends = [points.length - 1];
  let [start, miss] = [0, 0];
  for (let end = ends.pop(); end !== undefined; end = ends.pop()) {
    let [worst, furthest] = [0, start];
    for (let i = start + 1; i < end; i++) {
      const line = between(points[start], points[end], points[i].demand).outputs;
      const distance = Math.max(...line.map((output, unit) => Math.abs(output - points[i].outputs[unit])));
      if (distance > worst) [worst, furthest] = [distance, i];
    }
    if (worst > error) {
      ends.push(end, furthest);
    } else {
      kept.push(points[end]);
      [start, miss] = [end, Math.max(miss, worst)];
    }
  }
  return { kept, miss };
}

/** Each generator's output against demand, as straight lines that are proven to lie within `maxError` of the optimum. */
export function dispatchTable(
  units: CurvedUnit[],
  maxError: number,
  range?: { from: number; to: number },
): Pick<DispatchTableResult, 'rows' | 'error'> {
  units.forEach((unit, i) => {
    if (unit.max < unit.min)
      throw new Refusal({
        field: `generators.${i}.max`,
        message: `must be at least min (${figure(unit.min)})`,
      });
    requireConvex(unit, `generators.${i}.fuelCost`);
  });
  const fine = finePoints(units, FINE_SHARE * maxError);
  const [least, most] = [fine[0].demand, fine[fine.length - 1].demand];
  const { from, to } = range ?? { from: least, to: most };
  if (range && (from < least || to > most || from >= to)) {
    throw new Refusal({
      field: 'demand',
      message: `must be a rising range within ${figure(least)} to ${figure(most)}, which is what the fleet can serve`,
    });
  }
  const at = (demand: number): Point => {
    const next = Math.max(
      1,
      fine.findIndex((point) => point.demand >= demand && point.demand > least),
    );
    return between(fine[next - 1], fine[next], demand);
  };
  const { kept, miss } = thinned(
    [at(from), ...fine.filter(({ demand }) => from < demand && demand < to), at(to)],
    (1 - 1.01 * FINE_SHARE) * maxError,
  );
  const costOf = ({ outputs }: Point): number =>
    units.reduce((sum, { cost }, i) => sum + cost(outputs[i]), 0);
  return {
    error: miss + 1.01 * FINE_SHARE * maxError,
    rows: kept.map((point) => ({ ...point, cost: costOf(point) })),
  };
}
