import { type GapFill, Refusal, type StepRun, type TimeSeries } from '@gridhull/contracts';
import { GAP_FILLS, nameGaps } from './gaps';
import { counted } from './refusals';
import { gridFrom, stepNamer, stepStart, type TimeGrid } from './time/grid';
import { MINUTE } from './time/zone';

export interface Resampled {
  values: Float64Array;
  /** Says which gaps were filled, where any were. */
  warning?: string;
}

/** Each step's time-weighted mean of the source, which conserves energy at any ratio and offset. */
function means(values: ArrayLike<number | null>, source: TimeGrid, grid: TimeGrid): Float64Array {
  const [sourceLength, length] = [source.stepMinutes * MINUTE, grid.stepMinutes * MINUTE];
  const result = new Float64Array(grid.steps);
  for (let step = 0, from = grid.start - source.start; step < grid.steps; step++, from += length) {
    const to = from + length;
    for (let index = Math.floor(from / sourceLength); index * sourceLength < to; index++) {
      const overlap = Math.min(to, (index + 1) * sourceLength) - Math.max(from, index * sourceLength);
      result[step] += (values[index] ?? NaN) * (overlap / length);
    }
  }
  return result;
}

function checkCovered(source: TimeGrid, grid: TimeGrid): void {
  if (source.start <= grid.start && stepStart(grid, grid.steps) <= stepStart(source, source.steps)) return;
  const span = (of: TimeGrid): string => `${stepNamer(of)(0)} to ${stepNamer(of)(of.steps)}`;
  throw new Refusal({
    message: `the data covers ${span(source)} (${grid.timeZone}), but the window is ${span(grid)}; move the window inside the data`,
  });
}

/** The steps of `source` that `grid` overlaps. */
function overlapped(source: TimeGrid, grid: TimeGrid): StepRun {
  const position = (step: number): number =>
    (stepStart(grid, step) - source.start) / (source.stepMinutes * MINUTE);
  return [Math.floor(position(0)), Math.ceil(position(grid.steps))];
}

/** Says which steps inside the grid were filled before the series was stored, where any were. */
export function filledWarning(series: TimeSeries, grid: TimeGrid): string | undefined {
  if (!series.filled) return undefined;
  const source = gridFrom({ ...series, timeZone: grid.timeZone }, series.values.length);
  const [first, end] = overlapped(source, grid);
  const runs = series.filled.runs
    .filter(([from, to]) => from < end && to > first)
    .map(([from, to]): StepRun => [Math.max(from, first), Math.min(to, end)]);
  if (runs.length === 0) return undefined;
  return `${nameGaps(runs, source, ' inside the window')}, filled at upload with ${GAP_FILLS[series.filled.fill].filledWith}`;
}

/** A series of mean powers or prices on another grid. Gaps inside the grid are refused unless `fill` is given. */
export function resample(
  series: Pick<TimeSeries, 'start' | 'stepMinutes' | 'values'>,
  grid: TimeGrid,
  fill?: GapFill,
): Resampled {
  const source = gridFrom({ ...series, timeZone: grid.timeZone }, series.values.length);
  checkCovered(source, grid);
  const values = means(series.values, source, grid);
  if (!values.includes(NaN)) return { values };

  const [first, end] = overlapped(source, grid);
  const data = Float64Array.from(series.values, (value) => value ?? NaN);
  const inWindow = data.subarray(first, end);
  const firstGap = (): string => stepNamer(source)(first + inWindow.findIndex(Number.isNaN));
  const count = inWindow.filter(Number.isNaN).length;
  const gaps = `${counted(count, 'missing value')} inside the window, ${count > 1 ? 'the first ' : ''}at ${firstGap()}`;
  if (!fill) {
    throw new Refusal({
      field: 'fill',
      step: values.findIndex(Number.isNaN),
      message: `the data has ${gaps}; move the window, or set fill to "zero", "line" or "previous-day"`,
      choices: Object.keys(GAP_FILLS),
    });
  }
  GAP_FILLS[fill].fill(data, source);
  if (inWindow.includes(NaN)) {
    throw new Refusal({
      field: 'fill',
      message: `the gap at ${firstGap()} is too near an end of the data to fill with ${GAP_FILLS[fill].filledWith}; move the window or choose another fill`,
      choices: Object.keys(GAP_FILLS).filter((other) => other !== fill),
    });
  }
  return { values: means(data, source, grid), warning: `${gaps}, filled with ${GAP_FILLS[fill].filledWith}` };
}
