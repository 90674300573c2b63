import { Refusal } from '@gridhull/contracts';
import { counted } from '../refusals';
import { DAY, MINUTE } from '../time/zone';
import { meansOnSteps, samplesOf, stepsForSamples } from './irregular';
import { countsUp, meterOnSteps } from './meter';
import type { Notes } from './notes';
import { cutToShortest, statedLength } from './spans';
import { distinctInstants, findSteps, isEven, ontoSteps, type Steps, type TimedRows } from './steps';
import type { Times } from './times';
import type { ValueColumn } from './value-columns';
import type { RowValues } from './values';

/** A grid, whose `first` is the start of its first step, and the way onto it for the chosen column and its band. */
export interface Placement {
  grid: Steps;
  place(column: RowValues): Float64Array;
}

/** How far a logger's stamps may stray from the minute, in ms. */
const JITTER = 20_000;

function asMeter(main: RowValues, timed: TimedRows, notes: Notes): Placement {
  if (main.unit.measures !== 'energy')
    throw new Refusal({
      field: 'unit',
      message: `a meter that counts up measures energy, not ${main.unit.name}; give a unit such as kWh, or leave out cumulative`,
      choices: ['Wh', 'kWh', 'MWh', 'GWh'],
    });
  const { grid, energies } = meterOnSteps(main, timed, notes);
  return {
    grid,
    place: (column) =>
      column === main ? energies : meterOnSteps(column, timed, { understood: [], warnings: [] }).energies,
  };
}

/** A sensor's value holds until its next one, for a day at most. */
function asSamples(sorted: Float64Array, timed: TimedRows, notes: Notes): Placement {
  const grid = stepsForSamples(sorted);
  notes.warnings.push(
    `the times do not lie on whole steps, so each value is held until the next and averaged over steps of ${counted(grid.stepMinutes, 'minute')}`,
  );
  const place = ({ numbers }: RowValues): Float64Array => {
    const { instants, values } = samplesOf(numbers, timed, true);
    return meansOnSteps(
      instants,
      values.map((value, index) => (instants[index + 1] - instants[index] > DAY ? NaN : value)),
      grid,
    ).means;
  };
  return { grid, place };
}

/** Chooses how rows become steps: as a counter's readings, as a sensor's samples, or as intervals. */
export function findPlacement(
  { name, rows, time }: ValueColumn,
  main: RowValues,
  { instants, marksEnds }: Times,
  cumulative: boolean | undefined,
  notes: Notes,
): Placement {
  const timed: TimedRows = {
    instants,
    locate: (row) => ({ line: rows[row].line, time: time.written(rows[row]) }),
  };
  const offMinute = instants.reduce((count, instant) => count + Number(Math.abs(instant % MINUTE) > 0), 0);
  if (offMinute > 0) {
    const rounded = instants.map((instant) => Math.round(instant / MINUTE) * MINUTE);
    const sorted = distinctInstants(rounded);
    const isJitter =
      sorted.length === distinctInstants(instants).length &&
      isEven(sorted) &&
      !rounded.some((instant, row) => Math.abs(instant - instants[row]) > JITTER);
    if (isJitter) {
      timed.instants = rounded;
      notes.understood.push({ topic: 'Seconds', finding: 'rounded to the minute' });
    }
  }
  if (cumulative ?? countsUp(name, main, timed, notes)) return asMeter(main, timed, notes);
  if (timed.instants === instants && 4 * offMinute > instants.length && main.unit.measures !== 'energy') {
    const sorted = distinctInstants(instants);
    if (!isEven(sorted)) return asSamples(sorted, timed, notes);
  }

  const pieces = marksEnds ? undefined : cutToShortest(rows, time, timed);
  const grid = findSteps(pieces ?? timed, statedLength(rows[0], time));
  if (pieces)
    notes.warnings.push(
      `the file's step changes, so its longer intervals are cut into equal steps of ${counted(grid.stepMinutes, 'minute')}`,
    );
  const place = (column: RowValues): Float64Array => {
    const { numbers, unit } = column;
    const cut =
      pieces &&
      Float64Array.from(
        pieces.sources,
        ({ row, count }) => numbers[row] / (unit.measures === 'energy' ? count : 1),
      );
    return ontoSteps(cut ?? numbers, pieces ?? timed, grid, column === main ? notes : undefined);
  };
  return { grid: { ...grid, first: grid.first - (marksEnds ? grid.stepMinutes * MINUTE : 0) }, place };
}
