import type { Bounds, DispatchHull, DispatchSchedule, Reserve } from '@gridhull/contracts';
import type { DispatchProblem } from './problem';
import { steepestRamp } from './ramps/steepest';

const regulating = (expected: number[], { lower, upper }: Bounds): { up: number[]; down: number[] } => ({
  up: expected.map((output, step) => Math.max(0, upper[step] - output)),
  down: expected.map((output, step) => Math.max(0, output - lower[step])),
});

/** Ramps are read from `unhindered`, the generators' bands without ramp limits. */
export function reserveOf(
  { generators, stepHours, battery: { initialEnergy } }: DispatchProblem,
  schedule: DispatchSchedule,
  hull: DispatchHull,
  unhindered: Bounds[],
): Reserve {
  const { batteryPower, stored } = hull;
  return {
    generation: regulating(schedule.generation, hull.generation),
    generators: schedule.generators.map(({ name, output }, i) => ({
      name,
      ...regulating(output, hull.generators[i]),
      steepestRamp: steepestRamp(generators[i], unhindered[i], stepHours),
    })),
    inverterPower: batteryPower.upper.reduce(
      (most, power, step) => Math.max(most, power, -batteryPower.lower[step]),
      0,
    ),
    storage:
      stored.upper.reduce((most, energy) => Math.max(most, energy), initialEnergy) -
      stored.lower.reduce((least, energy) => Math.min(least, energy), initialEnergy),
  };
}
