import type { Matrix } from '@gridhull/contracts';
import { type DenseSolution, solveQp, zeros } from '../dense';

/** A `fraction` is between 0 and 1. */
export type Sign = 'zero' | 'free' | 'nonnegative' | 'fraction';

/** Minimise `cost·x + x'Qx/2` subject to `rows·x = rhs` and the signs. */
interface SignedProgram {
  Q?: Matrix;
  cost: number[];
  rows: Matrix;
  rhs: number[];
  signs: Sign[];
  /** Lower bounds in place of 0. */
  floor?: number[];
}

export const largest = (values: number[]): number =>
  values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);

/** `y` holds the multipliers of the rows, with the paper's sign. */
export function minimise({ Q, cost, rows, rhs, signs, floor }: SignedProgram): {
  status: DenseSolution['status'];
  x: number[];
  y: number[];
} {
  const kept = signs.flatMap((sign, j) => (sign === 'zero' ? [] : [j]));
  const pick = <Entry>(entries: Entry[]): Entry[] => kept.map((j) => entries[j]);
  const A: Matrix = [];
  const b: number[] = [];
  kept.forEach((j, k) => {
    const bound = (sign: number, limit: number): void => {
      A.push(zeros(kept.length).fill(sign, k, k + 1));
      b.push(sign * limit);
    };
    if (signs[j] !== 'free') bound(-1, floor?.[j] ?? 0);
    if (signs[j] === 'fraction') bound(1, 1);
  });
  const answer = solveQp({ Q: Q && pick(Q).map(pick), c: pick(cost), A, b, Aeq: rows.map(pick), beq: rhs });
  const x = zeros(signs.length);
  kept.forEach((j, k) => (x[j] = answer.x[k]));
  return { status: answer.status, x, y: answer.equalityMultipliers.map((multiplier) => -multiplier) };
}
