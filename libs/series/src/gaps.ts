import type { GapFill } from '@gridhull/contracts';
import { stepStart, type TimeGrid } from './time/grid';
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
