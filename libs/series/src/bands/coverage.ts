import type { Bounds, Coverage } from '@gridhull/contracts';

/** Resampling and a change of unit may move a value on an edge by this share of itself. */
const ROUNDING = 1e-12;

/** NaN is a gap. A hit on a band of no width is not counted, or PV would be right all night. */
export function countCoverage(actual: Float64Array, { lower, upper }: Bounds<Float64Array>): Coverage {
  const counts = { inside: 0, below: 0, above: 0 };
  const known = Array.from(actual, (value, step) => {
    if (Number.isNaN(value + lower[step] + upper[step])) return null;
    const slack = ROUNDING * Math.abs(value);
    if (value < lower[step] - slack) counts.below++;
    else if (value > upper[step] + slack) counts.above++;
    else if (lower[step] < upper[step]) counts.inside++;
    return value;
  });
  return { steps: counts.inside + counts.below + counts.above, ...counts, actual: known };
}
