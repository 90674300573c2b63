import { counted } from '../refusals';
import { formatWallClock, instantOf, instantsOf } from '../time/local-time';
import type { Notes } from './notes';
import { looksNumeric } from './numbers';
import type { Row } from './rows';

export interface LocalTimes {
  /** NaN where a row has its own offset. */
  wallClocks: Float64Array;
  rows: Row[];
  timeZone: string;
  marksEnds: boolean;
}

/** An interval that ends at a clock change may be stamped by the old clock or by the new. */
function candidatesOf(wallClock: number, { timeZone, marksEnds }: LocalTimes): number[] {
  const instants = instantsOf(wallClock, timeZone);
  if (!marksEnds) return instants;
  const byOldClock = instantsOf(wallClock - 1, timeZone).map((instant) => instant + 1);
  return [...new Set([...instants, ...byOldClock])].sort((a, b) => a - b);
}

function isFalling(wallClocks: Float64Array): boolean {
  let balance = 0;
  for (let row = 1; row < wallClocks.length; row++)
    balance += Math.sign(wallClocks[row] - wallClocks[row - 1]) || 0;
  return balance < 0;
}

/** A row in the skipped hour moves to the hour after where that is free, and is otherwise left out. */
function placeSkipped(skipped: number[], local: LocalTimes, instants: Float64Array, notes: Notes): void {
  const taken = new Set(instants);
  const moved: number[] = [];
  const dropped: number[] = [];
  for (const row of skipped) {
    // ENTSO-E lists the skipped hour without a value.
    if (!local.rows[row].cells.some(looksNumeric)) continue;
    const instant = instantOf(local.wallClocks[row], local.timeZone);
    (taken.has(instant) ? dropped : moved).push(row);
    if (!taken.has(instant)) instants[row] = instant;
  }
  const warn = (rows: number[], outcome: string): void => {
    if (rows.length === 0) return;
    notes.warnings.push(
      `${counted(rows.length, 'row')} at a time that the clocks skip in ${local.timeZone}, from ${formatWallClock(local.wallClocks[rows[0]])} on line ${local.rows[rows[0]].line}: ${outcome}`,
    );
  };
  warn(moved, 'moved to the hour after');
  warn(dropped, 'left out; if the file keeps standard time all year, give a fixed zone (Etc/GMT-1 is UTC+1)');
}

/**
 * Writes the instant of each local time into `instants`. In the repeated hour a time is its first
 * occurrence until it comes again or the clock is seen to go back.
 */
export function placeLocalTimes(local: LocalTimes, instants: Float64Array, notes: Notes): void {
  const { wallClocks } = local;
  const falling = isFalling(wallClocks);
  const skipped: number[] = [];
  const taken = new Set<number>();
  let previous = -Infinity;
  let wentBack = false;
  for (let count = 0; count < wallClocks.length; count++) {
    const row = falling ? wallClocks.length - 1 - count : count;
    if (Number.isNaN(wallClocks[row])) continue;
    const candidates = candidatesOf(wallClocks[row], local);
    if (candidates.length === 2) {
      const [first, second] = candidates;
      wentBack ||= wallClocks[row] < previous;
      instants[row] = taken.has(first) || (wentBack && !taken.has(second)) ? second : first;
      taken.add(instants[row]);
      previous = wallClocks[row];
    } else {
      if (candidates.length === 0) skipped.push(row);
      else instants[row] = candidates[0];
      previous = -Infinity;
      wentBack = false;
    }
  }
  if (skipped.length > 0) placeSkipped(skipped, local, instants, notes);
}
