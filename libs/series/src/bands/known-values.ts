import type { TimeSeries } from '@gridhull/contracts';
import { resample } from '../resample';
import { gridFrom, stepStart, type TimeGrid } from '../time/grid';
import { MINUTE } from '../time/zone';

/** A series on a grid, with NaN in each step that it does not wholly cover. A step filled at upload is a gap. */
export function knownValues(
  series: Pick<TimeSeries, 'start' | 'stepMinutes' | 'values' | 'filled'>,
  grid: TimeGrid,
): Float64Array {
  const source = gridFrom({ ...series, timeZone: grid.timeZone }, series.values.length);
  const position = (step: number): number =>
    (stepStart(source, step) - grid.start) / (grid.stepMinutes * MINUTE);
  const first = Math.max(0, Math.ceil(position(0)));
  const end = Math.min(grid.steps, Math.floor(position(source.steps)));
  const known = new Float64Array(grid.steps).fill(NaN);
  if (first >= end) return known;

  const covered = { ...grid, start: stepStart(grid, first), steps: end - first };
  const isGap = series.values.map((value) => Number(value === null));
  for (const [from, to] of series.filled?.runs ?? []) isGap.fill(1, from, to);
  const gapShares = resample({ ...series, values: isGap }, covered).values;
  resample(series, covered, 'zero').values.forEach((value, step) => {
    if (gapShares[step] === 0) known[first + step] = value;
  });
  return known;
}
