import { NO_BATTERY } from '@gridhull/contracts';
import { randomBattery } from '../../sweep/test/random';
import { stretchesOf } from '../src/unit';

export function bandOf(lower, upper = lower) {
  const [low, high] = [lower, upper].map((edge) => Float64Array.from(edge));
  return { lower: low, upper: high, expected: low.map((value, step) => (value + high[step]) / 2) };
}

/** A grid of hourly steps from plain lists. */
export const gridOf = ({ load, generators, ...rest }) => ({
  stepHours: 1,
  load,
  pv: bandOf(load.lower.map(() => 0)),
  baseload: load.lower.map(() => 0),
  generators: generators.map(
    ({ min = 0, max = Infinity, rampLimit = Infinity, fixedCost = 0, ...costs }, i) => {
      const series = (limit) => load.lower.map((_, step) => limit[step] ?? limit);
      const most = series(max);
      return {
        name: `unit ${i + 1}`,
        stretches: stretchesOf(costs),
        fixedCost,
        rampLimit,
        max: most,
        min: series(min).map((least, step) => Math.min(least, most[step])),
      };
    },
  ),
  battery: NO_BATTERY,
  curtailment: true,
  ...rest,
});

/** With `isStrict`, every cost is strictly convex and nothing is in surplus, so that the plan is unique. */
export function randomGrid(random, steps, isStrict = false, rampLimit = () => Infinity) {
  const { between, series, pick, whole, chance } = random;
  const widened = (lower) =>
    bandOf(
      lower,
      lower.map((value) => value + pick(0, between(0, 3, 1))),
    );
  return gridOf({
    stepHours: pick(0.5, 1, 2),
    load: widened(series(steps, () => between(isStrict ? 12 : 2, 16, 1))),
    pv: widened(series(steps, () => pick(0, between(0, isStrict ? 2 : 12, 1)))),
    curtailment: chance(0.8),
    battery: { ...randomBattery(random), wearCostQuadratic: pick(0, 0.02) },
    generators: Array.from({ length: whole(1, 4) }, (_, i) => ({
      linearCost: between(isStrict ? 0.1 : 0, 0.5, 0.1),
      quadraticCost: isStrict || chance(0.5) ? between(0.01, 0.05, 0.01) : 0,
      min: isStrict ? 0 : pick(0, 0, between(0, 3, 1)),
      max: pick(
        i ? 4 : undefined,
        between(4, i ? 10 : 25, 1),
        undefined,
        series(steps, () => (i ? pick(0, 3, 9) : 25)),
      ),
      rampLimit: rampLimit(),
      fixedCost: pick(0, 1),
      ...(!isStrict &&
        chance(0.3) && {
          marginalCost: [
            { output: 1, cost: 0.1 },
            { output: 3, cost: pick(0.1, 0.2) },
            { output: pick(3, 6), cost: 0.4 },
          ],
        }),
    })),
  });
}
