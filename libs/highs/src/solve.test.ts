import { Program, solve } from './index';
import { optimalityError } from './optimality';
import { scaled } from './scaling';

/** Two generators share a demand of 3: marginal costs 1 + 2a and 3 + 2b meet at a = 2, b = 1, price 5. */
function sharing(unit, integer = false) {
  const program = new Program();
  const a = program.variable({ upper: 10 * unit, cost: 1 / unit, quadraticCost: 1 / unit ** 2, integer });
  const b = program.variable({ upper: 10 * unit, cost: 3 / unit, quadraticCost: 1 / unit ** 2 });
  program.equate(
    [
      [a, 1],
      [b, 1],
    ],
    (integer ? 3.4 : 3) * unit,
  );
  return program;
}

test.each([1e-6, 1, 1e9])('a QP has the same answer and price in units of %d', async (unit) => {
  const { values, objective, rowDuals, method } = await solve(sharing(unit));
  expect(method).toBe('quadratic');
  expect(values[0] / unit).toBeCloseTo(2, 7);
  expect(objective).toBeCloseTo(10, 8);
  expect(rowDuals[0] * unit).toBeCloseTo(5, 7);
});

test('a mixed-integer QP is solved by tangents, with its bound', async () => {
  const { values, objective, bound, method } = await solve(sharing(1, true));
  expect(method).toBe('tangents');
  expect(values[0]).toBeCloseTo(2, 8);
  expect(objective).toBeCloseTo(12.16, 7);
  expect(bound).toBeCloseTo(12.16, 7);
});

test('an infeasible program has no values', async () => {
  const program = new Program();
  program.equate([[program.variable({ upper: 1, cost: 1 }), 1]], 2);
  expect(await solve(program)).toMatchObject({ status: 'infeasible', values: undefined });
});

test('the optimality check tells a feasible point from the optimum', () => {
  const program = scaled(sharing(1));
  const errorAt = (...values) =>
    optimalityError(
      program,
      Float64Array.from(values, (value, j) => value / program.columnScale[j]),
      Float64Array.of((5 * program.rowScale[0]) / program.costScale),
    );
  expect(errorAt(2, 1)).toBeLessThan(1e-12);
  expect(errorAt(1, 2)).toBeGreaterThan(0.01);
});
