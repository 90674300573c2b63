import type { Bounds, Ramp } from '@gridhull/contracts';
import type { Grid } from '../grid';
import type { Unit } from '../unit';

/** The widest swing between neighbouring steps of a band, leaving out a unit's going off and coming back. */
export function steepestRamp({ max }: Unit, { lower, upper }: Bounds, stepHours: number): Ramp {
  const steepest = { rate: 0, step: 0 };
  for (let step = 1; step < lower.length; step++) {
    const rate = Math.max(upper[step] - lower[step - 1], upper[step - 1] - lower[step]) / stepHours;
    if (rate > steepest.rate && max[step] > 0 && max[step - 1] > 0)
      [steepest.rate, steepest.step] = [rate, step];
  }
  return steepest;
}

/** The units whose ramp limit some plan inside these bands could break. */
export const overRamped = ({ problem: { generators, stepHours }, scale }: Grid, bands: Bounds[]): Unit[] =>
  generators.filter(
    (unit, i) =>
      unit.rampLimit < Infinity &&
      steepestRamp(unit, bands[i], stepHours).rate > unit.rampLimit + 1e-11 * scale,
  );
