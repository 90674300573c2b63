import type { GapFill, GapSummary, Reading, StepRun, TimeSeries } from '@gridhull/contracts';
import { counted } from './refusals';
import { gridFrom, stepNamer, stepStart, type TimeGrid } from './time/grid';
import { instantOf, wallClockAt } from './time/local-time';
import { DAY, MINUTE } from './time/zone';

/** Fills the NaNs of `values` in place, and leaves those for which it has nothing to go by. */
type Filler = (values: Float64Array, grid: TimeGrid) => void;

const withZero: Filler = (values) => {
  for (let step = 0; step < values.length; step++) if (Number.isNaN(values[step])) values[step] = 0;
};

const withLine: Filler = (values) => {
  let known = -1;
  for (let step = 0; step < values.length; step++) {
    if (Number.isNaN(values[step])) continue;
    for (let gap = known + 1; known >= 0 && gap < step; gap++)
      values[gap] = values[known] + ((values[step] - values[known]) * (gap - known)) / (step - known);
    known = step;
  }
};

/** By the local clock, which people's habits follow. A long gap repeats its last known day. */
const withPreviousDay: Filler = (values, grid) => {
  for (let step = 0; step < values.length; step++) {
    if (!Number.isNaN(values[step])) continue;
    const dayBefore = instantOf(wallClockAt(stepStart(grid, step), grid.timeZone) - DAY, grid.timeZone);
    const source = Math.floor((dayBefore - grid.start) / (grid.stepMinutes * MINUTE));
    if (source >= 0) values[step] = values[source];
  }
};

export const GAP_FILLS: Record<GapFill, { fill: Filler; filledWith: string }> = {
  zero: { fill: withZero, filledWith: 'zero' },
  line: { fill: withLine, filledWith: 'a straight line' },
  'previous-day': { fill: withPreviousDay, filledWith: 'the same time a day before' },
};

const MOST_LISTED = 12;

function runsWhere(steps: number, holds: (step: number) => boolean): StepRun[] {
  const runs: StepRun[] = [];
  for (let step = 0; step < steps; step++) {
    if (!holds(step)) continue;
    const last = runs.at(-1);
    if (last?.[1] === step) last[1]++;
    else runs.push([step, step + 1]);
  }
  return runs;
}

export const findGaps = (values: TimeSeries['values']): StepRun[] =>
  runsWhere(values.length, (step) => values[step] === null);

export const summariseGaps = (runs: StepRun[] = []): GapSummary => ({
  steps: runs.reduce((total, [from, to]) => total + to - from, 0),
  count: runs.length,
  first: runs.slice(0, MOST_LISTED),
});

/** `3 missing values`, then `where`, then `, the first at 2026-01-05 12:00` */
export function nameGaps(runs: StepRun[], grid: TimeGrid, where = ''): string {
  const { steps } = summariseGaps(runs);
  return `${counted(steps, 'missing value')}${where}, ${steps > 1 ? 'the first ' : ''}at ${stepNamer(grid)(runs[0][0])}`;
}

/** The reading with its gaps filled, which it then says. A gap with nothing to go by stays, with a warning. */
export function fillGaps(reading: Reading, fill: GapFill | undefined, timeZone: string): Reading {
  if (!fill || !reading.values.includes(null)) return reading;
  const { fill: fillIn, filledWith } = GAP_FILLS[fill];
  const grid = gridFrom({ ...reading, timeZone }, reading.values.length);
  const withFill = (edge: TimeSeries['values']): TimeSeries['values'] => {
    const data = Float64Array.from(edge, (value) => value ?? NaN);
    fillIn(data, grid);
    return edge.map((value, step) =>
      reading.values[step] === null && !Number.isNaN(data[step]) ? data[step] : value,
    );
  };
  const values = withFill(reading.values);
  const runs = runsWhere(grid.steps, (step) => reading.values[step] === null && values[step] !== null);
  const left = findGaps(values);
  const warnings = [...reading.warnings];
  if (runs.length > 0) warnings.push(`${nameGaps(runs, grid)}, filled with ${filledWith}`);
  if (left.length > 0)
    warnings.push(
      `${nameGaps(left, grid)}, left open: too near an end of the data to fill with ${filledWith}`,
    );
  const { lower, upper } = reading;
  return {
    ...reading,
    values,
    ...(lower && upper && { lower: withFill(lower), upper: withFill(upper) }),
    ...(runs.length > 0 && { filled: { fill, runs } }),
    warnings,
  };
}
