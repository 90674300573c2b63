import { Program, solve, type Terms } from '@gridhull/highs';
import fc from 'fast-check';
import { breachOf, degeneratePrograms } from '../../test/random-programs';
import { chebyshevCentre, convexPart, solveLinear, solveQp } from '.';

test('an optimum meets the optimality conditions, and HiGHS confirms every other status', async () => {
  const seen = new Set();
  for (const problem of fc.sample(degeneratePrograms, { seed: 1, numRuns: 1500 })) {
    const { status, x, multipliers, equalityMultipliers } = solveQp(problem);
    seen.add(status);
    if (status === 'optimal') {
      expect(breachOf(problem, x, multipliers, equalityMultipliers)).toBeLessThan(1e-8);
      continue;
    }
    // Either no point is feasible, or some ray without curvature lowers the cost.
    const isRay = status === 'unbounded';
    const program = new Program();
    const variables = problem.c.map(() => program.variable({ lower: -Infinity }));
    const terms = (row: number[]): Terms => variables.map((variable, j) => [variable, row[j]]);
    problem.A.forEach((row, i) =>
      program.equate([...terms(row), [program.variable({}), 1]], isRay ? 0 : problem.b[i]),
    );
    [...problem.Aeq, ...(isRay ? problem.Q : [])].forEach((row) => program.equate(terms(row), 0));
    if (isRay) program.equate(terms(problem.c), -1);
    expect((await solve(program)).status).toBe(isRay ? 'optimal' : 'infeasible');
  }
  expect(seen.size).toBe(3);
});

test('the Chebyshev radius tells full, flat, empty and unbounded sets apart', () => {
  const radius = (b: number[]) => chebyshevCentre({ A: [[2], [-1]], b }).radius;
  expect([radius([6, -1]), radius([2, -1]), radius([0, -1])]).toEqual([1, 0, -0.5]);
  expect(chebyshevCentre({ A: [[1, 0]], b: [0] }, 5).radius).toBe(5);
});

test('linear systems and convexity', () => {
  expect(
    solveLinear(
      [
        [0, 2],
        [4, 1],
      ],
      [4, 6],
    ),
  ).toEqual([1, 2]);
  expect(
    solveLinear(
      [
        [1, 2],
        [2, 4],
      ],
      [1, 1],
    ),
  ).toBeUndefined();
  expect(
    convexPart('Q', [
      [1, 2],
      [0, 1],
    ]),
  ).toEqual({
    symmetric: [
      [1, 1],
      [1, 1],
    ],
    rank: 1,
  });
  expect(() =>
    convexPart('Q', [
      [0, 1],
      [1, 0],
    ]),
  ).toThrow(/^Q: is not positive semidefinite/);
});
