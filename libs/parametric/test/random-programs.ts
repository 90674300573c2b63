import fc from 'fast-check';
import { dot, multiply, times, transpose, zeros } from '../src/dense';

const integers = (length: number, min: number, max: number) =>
  fc.array(fc.integer({ min, max }), { minLength: length, maxLength: length });
const rowsOf = (count: number, length: number, most: number) =>
  fc.array(integers(length, -most, most), { minLength: count, maxLength: count });
const between = (min: number, max: number) => fc.integer({ min, max });

/** Small integers tie often. Q has any rank, and there are repeated, dependent and zero rows. */
export const degeneratePrograms = fc
  .tuple(
    between(1, 5),
    between(1, 9),
    between(0, 6),
    between(0, 2),
    between(1, 3),
    between(0, 1),
    between(0, 2),
  )
  .chain(([n, m, rank, equalities, d, inCost, inRows]) =>
    fc.record({
      factor: rowsOf(rank, n, 2),
      c: integers(n, -2, 2),
      C: rowsOf(n, d, inCost),
      A: rowsOf(m, n, 1),
      b: integers(m, -1, 2),
      F: rowsOf(m, d, Math.min(1, inRows)),
      Aeq: rowsOf(equalities % n, n, 1),
      Feq: rowsOf(equalities % n, d, Math.min(1, inRows)),
      repeat: fc.boolean(),
    }),
  )
  .map(({ factor, c, C, A, b, F, Aeq, Feq, repeat }) => {
    const more = (M: number[][]) =>
      repeat && M.length
        ? [...M, M[0].map((v) => 2 * v), M[0].map((v, j) => v + M[M.length - 1][j]), M[0].map(() => 0)]
        : M;
    const columns = transpose(factor, c.length);
    return {
      Q: factor.length ? multiply(columns, factor) : c.map(() => zeros(c.length)),
      c,
      C,
      A: more(A),
      b: more(b.map((entry) => [entry])).flat(),
      F: more(F),
      Aeq: more(Aeq),
      beq: more(Aeq).map(() => 0),
      Feq: more(Feq),
    };
  });

type Program = { Q: number[][]; c: number[]; A: number[][]; b: number[]; Aeq: number[][]; beq: number[] };

/** The worst breach of the optimality conditions, which prove an optimum of a convex program. */
export function breachOf({ Q, c, A, b, Aeq, beq }: Program, x: number[], mu: number[], nu: number[]) {
  const slacks = times(A, x).map((entry, i) => b[i] - entry);
  const rows = transpose([...A, ...Aeq], c.length);
  return Math.max(
    ...slacks.map((slack, i) => Math.max(-slack, -mu[i], Math.min(slack, mu[i]))),
    ...times(Aeq, x).map((entry, i) => Math.abs(entry - beq[i])),
    ...c.map((entry, j) => Math.abs(entry + dot(Q[j], x) + dot(rows[j], [...mu, ...nu]))),
  );
}
