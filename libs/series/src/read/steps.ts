import { figure, Refusal } from '@gridhull/contracts';
import { counted } from '../refusals';
import { MINUTE } from '../time/zone';
import { FILE_LIMITS } from './limits';
import { lineRefusal, type Notes } from './notes';

/** The rows of a file in time. */
export interface TimedRows {
  /** NaN where a row is left out. */
  instants: Float64Array;
  /** A row's line, and its time as written. */
  locate(row: number): { line: number; time: string };
}

/** The even grid that a file's times lie on. */
export interface Steps {
  first: number;
  stepMinutes: number;
  steps: number;
}

/** So many equal spacings in a row are a step of their own, not chance gaps. */
const RUN_OF_A_STEP = 6;

/** The commonest spacing; of equally common ones, the shortest. */
export function usualSpacing(sorted: Float64Array): number {
  const counts = new Map<number, number>();
  for (let index = 1; index < sorted.length; index++) {
    const spacing = sorted[index] - sorted[index - 1];
    counts.set(spacing, (counts.get(spacing) ?? 0) + 1);
  }
  return [...counts].sort(([a, countA], [b, countB]) => countB - countA || a - b)[0][0];
}

export const distinctInstants = (instants: Float64Array): Float64Array =>
  instants
    .filter((instant) => !Number.isNaN(instant))
    .sort()
    .filter((instant, index, all) => instant !== all[index - 1]);

/** Whether all times lie on one grid of whole minutes. */
export function isEven(sorted: Float64Array): boolean {
  const length = sorted.length < 2 ? MINUTE : usualSpacing(sorted);
  return length % MINUTE === 0 && sorted.every((instant) => (instant - sorted[0]) % length === 0);
}

/** `statedLength` is the step in ms, where the rows give their ends. */
export function findSteps({ instants, locate }: TimedRows, statedLength?: number): Steps {
  const sorted = distinctInstants(instants);
  if (sorted.length === 1 && statedLength)
    return { first: sorted[0], stepMinutes: statedLength / MINUTE, steps: 1 };
  if (sorted.length < 2)
    throw new Refusal({
      message: 'the file has only one time, which does not tell the length of a step; give at least two',
    });
  const length = usualSpacing(sorted);
  const stepMinutes = length / MINUTE;
  const refuse = (instant: number, fault: string): Refusal => {
    const { line, time } = locate(instants.indexOf(instant));
    return lineRefusal(line, `${time} ${fault}`);
  };
  if (!Number.isInteger(stepMinutes))
    throw refuse(
      sorted[1],
      `is among times ${length / 1000} seconds apart; a step must be a whole number of minutes`,
    );

  for (let index = 1, run = 0; index < sorted.length; index++) {
    const spacing = sorted[index] - sorted[index - 1];
    if (spacing % length !== 0) {
      const fault = `is ${figure(spacing / MINUTE)} minutes after the time before it, but the file's step is ${stepMinutes}; make the times evenly spaced`;
      throw refuse(sorted[index], fault);
    }
    run = spacing === sorted[index - 1] - sorted[index - 2] ? run + 1 : 1;
    if (spacing !== length && run === RUN_OF_A_STEP) {
      const fault = `starts steps of ${spacing / MINUTE} minutes, while others are ${stepMinutes}; split the file where its step changes`;
      throw refuse(sorted[index - run], fault);
    }
  }
  const last = sorted[sorted.length - 1];
  const steps = (last - sorted[0]) / length + 1;
  if (steps > FILE_LIMITS.steps)
    throw refuse(
      last,
      `is more than ${FILE_LIMITS.steps} steps after the first time; check the dates or split the file`,
    );
  return { first: sorted[0], stepMinutes, steps };
}

/** One number a step, with NaN for a gap. A time may come twice only with the same value. */
export function ontoSteps(
  numbers: Float64Array,
  { instants, locate }: TimedRows,
  grid: Steps,
  notes?: Notes,
): Float64Array {
  const values = new Float64Array(grid.steps).fill(NaN);
  const rowOfStep = new Int32Array(grid.steps);
  const repeats: number[] = [];
  for (let row = 0; row < numbers.length; row++) {
    if (Number.isNaN(instants[row]) || Number.isNaN(numbers[row])) continue;
    const step = (instants[row] - grid.first) / (grid.stepMinutes * MINUTE);
    if (Number.isNaN(values[step])) {
      values[step] = numbers[row];
      rowOfStep[step] = row;
    } else if (values[step] === numbers[row]) repeats.push(row);
    else {
      const { line, time } = locate(row);
      throw lineRefusal(
        line,
        `${time} has the value ${numbers[row]} here and ${values[step]} on line ${locate(rowOfStep[step]).line}; remove one, or check the time zone if the clocks went back then`,
      );
    }
  }
  if (repeats.length > 0)
    notes?.warnings.push(
      `${counted(repeats.length, 'repeated row')} counted once, from line ${locate(repeats[0]).line}`,
    );
  return values;
}
