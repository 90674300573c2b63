import { figure, Refusal } from '@gridhull/contracts';
import { counted } from '../refusals';
import { DAY, MINUTE } from '../time/zone';
import { checkedSteps, meansOnSteps, type Samples, samplesOf, stepsForSamples } from './irregular';
import { type Notes, quoted } from './notes';
import { distinctInstants, isEven, type Steps, type TimedRows, usualSpacing } from './steps';
import type { RowValues } from './values';

const COUNTER_NAME =
  /z(ä|ae)hlerstand|meterstand|meter ?reading|cumul|kumul|lifetime|counter|^index\b|^(state|sum)$|^sensor\./i;
/** A fall to below this share of the reading is a reset; a smaller one is a wrong reading. */
const RESET_SHARE = 0.9;
/** How many readings on a fall may be made good. */
const RECOVERY = { afterSmallFall: 50, afterDeepFall: 3 };

/** Whether values of energy are a counter's readings, by their name and their rise. Where only the rise says so, it is asked. */
export function countsUp(
  name: string,
  { numbers, unit }: RowValues,
  { instants }: TimedRows,
  notes: Notes,
): boolean {
  if (unit.measures !== 'energy') return false;
  let [rises, falls, risen, least, previous] = [0, 0, 0, Infinity, -1];
  numbers.forEach((number, row) => {
    if (Number.isNaN(number) || Number.isNaN(instants[row])) return;
    const rise = (number - numbers[previous]) * Math.sign(instants[row] - instants[previous]);
    if (rise > 0) [rises, risen] = [rises + 1, risen + rise];
    if (rise < 0) falls++;
    least = Math.min(least, number);
    previous = row;
  });
  if (COUNTER_NAME.test(name) && rises > 0 && 3 * falls <= rises) return true;
  if (rises < 12 || 20 * falls > rises) return false;
  const doubt = `${quoted(name)} hardly ever falls, like the readings of a meter that counts up`;
  if (least > (20 * risen) / rises || rises >= 200)
    throw new Refusal({
      field: 'cumulative',
      message: `${doubt}; say whether it is cumulative`,
      choices: ['true', 'false'],
    });
  notes.warnings.push(`${doubt}, but is read as energy per interval; if that is wrong, set cumulative`);
  return false;
}

/** Leaves out readings that the later ones contradict: a dip that is made good, or a lone spike. */
function soundReadings({ instants, values, rows }: Samples): { sound: Samples; wrong: number[] } {
  const sound: Samples = { instants: [], values: [], rows: [] };
  const wrong: number[] = [];
  let level = NaN;
  const resumes = (value: number): boolean => value >= level && RESET_SHARE * value < level;
  values.forEach((value, index) => {
    const reach = value < RESET_SHARE * level ? RECOVERY.afterDeepFall : RECOVERY.afterSmallFall;
    const isDip =
      value < level &&
      values
        .slice(index + 1, index + 1 + reach)
        .some(
          (later, ahead) =>
            resumes(later) && (reach === RECOVERY.afterSmallFall || values[index + ahead] < level / 2),
        );
    if (isDip || (value > 2 * level && resumes(values[index + 1]))) return void wrong.push(rows[index]);
    sound.instants.push(instants[index]);
    sound.values.push((level = value));
    sound.rows.push(rows[index]);
  });
  return { sound, wrong };
}

/** The energy of each step, from the differences of a counter's readings. */
export function meterOnSteps(
  { numbers, unit }: RowValues,
  timed: TimedRows,
  notes: Notes,
): { grid: Steps; energies: Float64Array } {
  const samples = samplesOf(numbers, timed, false);
  const all = distinctInstants(timed.instants);
  const isRegular = isEven(all);
  const grid = isRegular
    ? checkedSteps(all[0], all[all.length - 1], usualSpacing(all) / MINUTE)
    : stepsForSamples(all);
  const length = grid.stepMinutes * MINUTE;
  const { sound, wrong } = soundReadings(samples);
  const { instants, values, rows } = sound;
  const pause = Math.max(DAY, 2 * length);
  const largestRise = values.reduce(
    (most, value, index) =>
      instants[index] - instants[index - 1] <= pause ? Math.max(most, value - values[index - 1]) : most,
    0,
  );

  const [resets, unknown, spread, silent]: number[][] = [[], [], [], []];
  let unplaced = 0;
  const rates = values.slice(1).map((value, index) => {
    const [row, spacing] = [rows[index + 1], instants[index + 1] - instants[index]];
    let rise = value - values[index];
    if (rise < 0) {
      const isFromZero = value >= 0 && value < RESET_SHARE * values[index] && value <= 10 * largestRise;
      (isFromZero ? resets : unknown).push(row);
      rise = isFromZero ? value : NaN;
    }
    // A sensor that logs only changes is silent while its meter stands, and then shows an ordinary rise.
    if (rise > largestRise && spacing > pause) {
      silent.push(row);
      unplaced += rise;
      return NaN;
    }
    if (rise > 0 && spacing > 1.5 * length) spread.push(row);
    return rise * (length / spacing);
  });
  const warn = (at: number[], noun: string, outcome: string): void => {
    if (at.length > 0)
      notes.warnings.push(`${counted(at.length, noun)}, from line ${timed.locate(at[0]).line}: ${outcome}`);
  };
  warn(wrong, 'stray meter reading', 'left out, as the count then goes on from where it was');
  warn(resets, 'meter reset', 'counted on from zero');
  warn(unknown, 'lasting fall', 'left as a gap, after which the count goes on from the new reading');
  warn(spread, 'long pause', 'the energy between two readings is spread evenly over their steps');
  warn(
    silent,
    'pause',
    `over a day without a reading is left as a gap, so ${figure(unplaced)} ${unit.name} are not in the series`,
  );
  if (!isRegular)
    notes.warnings.push(
      `the readings are irregular, so their energy is shared by time among steps of ${counted(grid.stepMinutes, 'minute')}; a step at an end or beside a gap may be covered only in part`,
    );
  notes.understood.push({ topic: 'Meter', finding: 'counts up; each step holds the rise between readings' });
  const { means, shares } = meansOnSteps(instants, rates, grid);
  return { grid, energies: means.map((mean, step) => mean * shares[step]) };
}
