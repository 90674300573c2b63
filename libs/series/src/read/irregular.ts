import { Refusal } from '@gridhull/contracts';
import { DAY, MINUTE } from '../time/zone';
import { FILE_LIMITS } from './limits';
import { lineRefusal } from './notes';
import type { Steps, TimedRows } from './steps';

/** Values at moments, in the order of time. */
export interface Samples {
  instants: number[];
  values: number[];
  rows: number[];
}

const STEP_MINUTES = [1, 5, 10, 15, 30, 60];

/** Two values in one second are a sensor's quick updates where times have seconds, and otherwise a conflict. */
export function samplesOf(
  numbers: Float64Array,
  { instants, locate }: TimedRows,
  keepsGaps: boolean,
): Samples {
  const order = Array.from(numbers.keys())
    .filter((row) => !Number.isNaN(instants[row]) && (keepsGaps || !Number.isNaN(numbers[row])))
    .sort((a, b) => instants[a] - instants[b]);
  const rows = order.filter((row, index) => {
    const next = order[index + 1];
    if (instants[next] !== instants[row]) return true;
    if (instants[row] % MINUTE !== 0 || !(Math.abs(numbers[next] - numbers[row]) > 0)) return false;
    const { line, time } = locate(next);
    throw lineRefusal(
      line,
      `${time} has the value ${numbers[next]} here and ${numbers[row]} on line ${locate(row).line}; remove one`,
    );
  });
  if (rows.length < 2)
    throw new Refusal({ message: 'the file has fewer than two readings; give at least two' });
  return { rows, instants: rows.map((row) => instants[row]), values: rows.map((row) => numbers[row]) };
}

export function checkedSteps(first: number, last: number, stepMinutes: number): Steps {
  const steps = Math.ceil((last - first) / (stepMinutes * MINUTE));
  if (steps > FILE_LIMITS.steps)
    throw new Refusal({
      message: `the readings span more than ${FILE_LIMITS.steps} steps; check the dates or split the file`,
    });
  return { first, stepMinutes, steps };
}

/** A round step near the spacing that covers most of the time, so that a burst of quick readings does not set it. */
export function stepsForSamples(instants: ArrayLike<number>): Steps {
  const spacings = Float64Array.from({ length: instants.length - 1 }, (_, index) =>
    Math.min(instants[index + 1] - instants[index], DAY),
  ).sort();
  let half = spacings.reduce((sum, spacing) => sum + spacing, 0) / 2;
  const typical = spacings.find((spacing) => (half -= spacing) <= 0) ?? 0;
  const stepMinutes = STEP_MINUTES.find((minutes) => 1.2 * minutes * MINUTE >= typical) ?? 60;
  const length = stepMinutes * MINUTE;
  return checkedSteps(Math.floor(instants[0] / length) * length, instants[instants.length - 1], stepMinutes);
}

/** Each step's time-weighted mean of a level that holds from one instant to the next, and the share of the step that it covers. */
export function meansOnSteps(
  instants: number[],
  levels: ArrayLike<number>,
  grid: Steps,
): { means: Float64Array; shares: Float64Array } {
  const length = grid.stepMinutes * MINUTE;
  const [sums, shares] = [new Float64Array(grid.steps), new Float64Array(grid.steps)];
  for (let index = 0; index + 1 < instants.length; index++) {
    if (Number.isNaN(levels[index])) continue;
    const [from, to] = [(instants[index] - grid.first) / length, (instants[index + 1] - grid.first) / length];
    for (let step = Math.floor(from); step < to; step++) {
      const share = Math.min(to, step + 1) - Math.max(from, step);
      sums[step] += share * levels[index];
      shares[step] += share;
    }
  }
  return { means: sums.map((sum, step) => sum / shares[step]), shares };
}
