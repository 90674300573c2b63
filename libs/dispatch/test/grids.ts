import { NO_BATTERY } from '@gridhull/contracts';
import { randomBattery } from '../../sweep/test/random';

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
  generators: generators.map((generator, i) => ({
    name: `unit ${i + 1}`,
    quadraticCost: 0,
    min: 0,
    ...generator,
  })),
  battery: NO_BATTERY,
  curtailment: true,
  ...rest,
});

/** With `isStrict`, every cost is strictly convex and nothing is in surplus, so that the plan is unique. */
export function randomGrid(random, steps, isStrict = false) {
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
      max: pick(i ? 4 : undefined, between(4, i ? 10 : 25, 1), undefined),
    })),
  });
}
