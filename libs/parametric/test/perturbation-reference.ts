import { Program, solve, type Terms } from '@gridhull/highs';
import fc from 'fast-check';
import { dot } from '../src/dense';
import type { Model } from '../src/perturbation/scaling';

const integers = (length: number, min: number, max: number) =>
  fc.array(fc.integer({ min, max }), { minLength: length, maxLength: length });
const rowsOf = (count: number, length: number, min: number, max: number) =>
  fc.array(integers(length, min, max), { minLength: count, maxLength: count });

/** Small integers tie often. Q is singular or zero, a row may be the sum of two others, and a column may repeat. */
export const degenerateProblems = fc
  .tuple(fc.integer({ min: 2, max: 7 }), fc.integer({ min: 1, max: 3 }), fc.integer({ min: 0, max: 3 }))
  .chain(([n, m, rank]) =>
    fc.record({
      factor: rowsOf(rank, n, -1, 2),
      A: rowsOf(m, n, -1, 2),
      x: integers(n, -1, 2),
      db: integers(m, -2, 2),
      c: integers(n, -3, 3),
      dc: integers(n, -1, 1),
      addRow: fc.boolean(),
      repeatColumn: fc.boolean(),
    }),
  )
  .map(({ factor, A, x, db, c, dc, addRow, repeatColumn }): Model => {
    const wide = (row: number[]) => (repeatColumn ? [...row, row[0]] : row);
    const long = (column: number[]) => (addRow ? [...column, column[0] + column[column.length - 1]] : column);
    const columns = wide(c.map((_, j) => j)).map((j) => factor.map((row) => row[j]));
    const rows = addRow ? [...A, A[0].map((entry, j) => entry + A[A.length - 1][j])] : A;
    return {
      Q: columns.map((left) => columns.map((right) => dot(left, right))),
      A: rows.map(wide),
      b: long(A.map((row) => dot(row, x))),
      db: long(db),
      c: wide(c),
      dc: wide(dc),
    };
  });

const terms = (variables: number[], coefficients: number[]): Terms =>
  variables.map((variable, k) => [variable, coefficients[k]]);

/**
 * HiGHS on the optimality conditions at λ, with x zero outside `B` and s zero outside `N`.
 * Minimises the given weights on x, y and s.
 */
export async function overConditions(
  { Q, A, b, db, c, dc }: Model,
  lambda: number,
  { B, N }: { B: number[]; N: number[] },
  weights: { x?: number[]; y?: number[]; s?: number[] } = {},
) {
  const program = new Program();
  const x = c.map((_, j) => program.variable({ upper: B.includes(j) ? Infinity : 0, cost: weights.x?.[j] }));
  const y = b.map((_, i) => program.variable({ lower: -Infinity, cost: weights.y?.[i] }));
  const s = c.map((_, j) => program.variable({ upper: N.includes(j) ? Infinity : 0, cost: weights.s?.[j] }));
  A.forEach((row, i) => program.equate(terms(x, row), b[i] + lambda * db[i]));
  Q.forEach((row, j) =>
    program.equate(
      terms([...x, ...y, s[j]], [...row.map((entry) => -entry), ...A.map((each) => each[j]), 1]),
      c[j] + lambda * dc[j],
    ),
  );
  const { status, values, objective } = await solve(program);
  const at = x.map((j) => values?.[j] ?? NaN);
  const value = dot(
    at,
    c.map((entry, j) => entry + lambda * dc[j] + dot(Q[j], at) / 2),
  );
  return { status, value, least: status === 'optimal' ? objective : -Infinity };
}
