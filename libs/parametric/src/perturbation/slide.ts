import type { Matrix } from '@gridhull/contracts';
import { largest, minimise, type Sign } from './programs';

/** In the scaled model, what is this much smaller than the numbers it came from is rounding noise. */
export const NOISE = 1e-11;

export const withoutNoise = (values: number[], size: number): number[] =>
  values.map((value) => (Math.abs(value) <= NOISE * size ? 0 : value));

export function moved(point: number[], move: number[]): number[] {
  const floor = 0.01 * largest(move);
  return point.map((value, j) => {
    const next = value + move[j];
    return Math.abs(next) <= NOISE * Math.max(1, floor, Math.abs(value)) ? 0 : next;
  });
}

/**
 * Minimises `cost·z` over the points with `rows·z = rows·start` and the given signs; undefined where that is
 * unbounded. The unknown is the move from `start`, so no rounding of `start` can make the LP infeasible.
 */
export function slide(rows: Matrix, start: number[], signs: Sign[], cost: number[]): number[] | undefined {
  const rhs = rows.map(() => 0);
  const move = minimise({ rows, rhs, signs, cost, floor: start.map((value) => -value) });
  if (move.status === 'unbounded') return undefined;
  if (move.status !== 'optimal') throw new Error('an auxiliary LP lost the point that it started from');
  return moved(start, move.x).map((value, j) => (signs[j] === 'nonnegative' ? Math.max(0, value) : value));
}
