import type { Matrix, Tripartition } from '@gridhull/contracts';
import { zeros } from '../dense';
import { dualRows, free, type Point, primalFaceRows } from './conditions';
import { minimise, type Sign } from './programs';
import type { Model } from './scaling';

/**
 * The nonnegative coordinates that are positive somewhere in the cone `rows·d = 0`. One LP finds them all:
 * with d = t + r, 0 ≤ t ≤ 1 and r ≥ 0, the largest Σt has t = 1 on those and t = 0 on the others.
 */
function coneSupport(rows: Matrix, signs: Sign[]): number[] {
  const open = signs.flatMap((sign, j) => (sign === 'nonnegative' ? [j] : []));
  if (open.length === 0) return [];
  const answer = minimise({
    rows: rows.map((row) => [...row, ...open.map((j) => row[j])]),
    rhs: zeros(rows.length),
    signs: [...signs, ...open.map((): Sign => 'fraction')],
    cost: [...zeros(signs.length), ...open.map(() => -1)],
  });
  if (answer.status !== 'optimal') throw new Error(`the LP for a support is ${answer.status}`);
  return open.filter((_, k) => answer.x[signs.length + k] > 0.5);
}

/**
 * The optimal partition, from any one solution and, for a neighbouring interval, its rate of change.
 * An index at which x and s are both zero joins B or N if some direction along the optimal set raises
 * one of them. Those directions form a cone, so the sizes of x and s play no part.
 */
export function optimalPartition(model: Model, ...points: Point[]): Tripartition {
  const indices = model.c.map((_, j) => j);
  const inB = indices.map((j) => points.some(({ x }) => x[j] > 0));
  const inN = indices.map((j) => points.some(({ s }) => s[j] > 0));
  const signs = (own: boolean[], other: boolean[]): Sign[] =>
    indices.map((j) => (own[j] ? 'free' : other[j] ? 'zero' : 'nonnegative'));
  for (const j of coneSupport(primalFaceRows(model), signs(inB, inN))) inB[j] = true;
  const m = model.b.length;
  for (const j of coneSupport(dualRows(model), [...free(m), ...signs(inN, inB)])) inN[j - m] = true;
  return {
    B: indices.filter((j) => inB[j]),
    N: indices.filter((j) => inN[j]),
    T: indices.filter((j) => !inB[j] && !inN[j]),
  };
}
