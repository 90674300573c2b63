import type { Bounds, DispatchHull, SampledBand, Sampling } from '@gridhull/contracts';
import { seededRandom } from '@gridhull/series';
import type { Grid } from '../grid';
import type { ForecastBand } from '../problem';
import { RampedPlanner } from '../ramps/ramped-plan';
import { affordableSolves } from '../ramps/search';

export type SamplingOptions = Pick<Sampling, 'count' | 'seed'>;

const BINS = 24;
/** Of all quantities, steps and samples together. */
const MOST_VALUES = 100_000_000;

class Histogram {
  private readonly band: SampledBand;

  constructor(
    private readonly hull: Bounds,
    private readonly rounding: number,
  ) {
    const each = <Value>(make: () => Value): Value[] => hull.lower.map(make);
    this.band = {
      lower: each(() => Infinity),
      upper: each(() => -Infinity),
      density: each(() => new Array<number>(BINS).fill(0)),
      reached: null,
    };
  }

  add(values: number[]): void {
    const { hull, band } = this;
    for (let step = 0; step < values.length; step++) {
      const width = hull.upper[step] - hull.lower[step];
      const place = width > this.rounding ? (values[step] - hull.lower[step]) / width : 0.5;
      band.density[step][Math.max(0, Math.min(BINS - 1, Math.floor(place * BINS)))] += 1;
      band.lower[step] = Math.min(band.lower[step], values[step]);
      band.upper[step] = Math.max(band.upper[step], values[step]);
    }
  }

  finish(): SampledBand {
    const widthOf = ({ lower, upper }: Bounds): number =>
      upper.reduce((sum, edge, step) => sum + edge - lower[step], 0);
    const whole = widthOf(this.hull);
    return {
      ...this.band,
      reached: whole > this.rounding * this.hull.lower.length ? widthOf(this.band) / whole : null,
    };
  }
}

/** The paper's comparison with brute force: plans for forecasts drawn evenly and independently from each step's bands. */
export async function sample(
  grid: Grid,
  hull: DispatchHull,
  { count: wanted, seed }: SamplingOptions,
  warnings: string[],
): Promise<Sampling> {
  const { problem } = grid;
  const random = seededRandom(seed);
  const draw = ({ lower, upper }: ForecastBand): Float64Array =>
    lower.map((low, step) => low + (upper[step] - low) * random());
  const histograms = [hull.generation, hull.batteryPower, hull.stored, ...hull.generators].map(
    (band) => new Histogram(band, 1e-9 * grid.scale),
  );
  const affordable = Math.min(wanted, Math.ceil(MOST_VALUES / (problem.baseload.length * histograms.length)));
  const planner = new RampedPlanner(grid);
  let [count, unserved] = [0, 0];
  while (count + unserved < affordable && planner.work < 2 * affordableSolves(problem)) {
    const plan = await planner.planQuickly({ load: draw(problem.load), pv: draw(problem.pv) });
    if (plan)
      [plan.generation, plan.batteryPower, plan.stored, ...plan.outputs].forEach((values, i) =>
        histograms[i].add(values),
      );
    count += Number(Boolean(plan));
    unserved += Number(!plan);
  }
  if (count + unserved < wanted)
    warnings.push(
      `Sampling was cut short after ${count + unserved} of ${wanted} forecasts, to keep its time in bounds.`,
    );
  if (unserved > 0) warnings.push(`${unserved} sampled forecasts cannot be served under the ramp limits.`);
  const [generation, batteryPower, stored, ...generators] = histograms.map((histogram) => histogram.finish());
  return {
    count,
    seed,
    bins: BINS,
    generation,
    batteryPower,
    stored,
    generators: generators.map((band, i) => ({ name: hull.generators[i].name, ...band })),
  };
}
