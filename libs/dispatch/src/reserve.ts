import type { Bounds, DispatchHull, DispatchSchedule, Reserve } from '@gridhull/contracts';

const regulating = (expected: number[], { lower, upper }: Bounds): { up: number[]; down: number[] } => ({
  up: expected.map((output, step) => Math.max(0, upper[step] - output)),
  down: expected.map((output, step) => Math.max(0, output - lower[step])),
});

export function reserveOf(schedule: DispatchSchedule, hull: DispatchHull, initialEnergy: number): Reserve {
  const { batteryPower, stored } = hull;
  return {
    generation: regulating(schedule.generation, hull.generation),
    generators: schedule.generators.map(({ name, output }, i) => ({
      name,
      ...regulating(output, hull.generators[i]),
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
