import fc from 'fast-check';
import { box, motivating } from '../../test/nlp-problems';
import { distance, lawAt } from './problem';
import { solveParametricNlp } from './solve';

const dot = (u, v) => u.reduce((sum, entry, i) => sum + entry * v[i], 0);
const holders = (regions, theta) =>
  regions.filter(({ A, b }) => A.every((row, i) => dot(row, theta) - b[i] <= 1e-9));

/** `exact` gives the optimiser by other means, or nothing where there is none. */
async function expectHeld(problem, lower, upper, exact, numRuns = 300) {
  const result = await solveParametricNlp({ ...problem, parameterSet: box(lower, upper) });
  expect(result).toMatchObject({ complete: true, coverage: { covered: 1, overlapping: 0 } });
  expect(result.measuredError).toBeLessThanOrEqual(problem.maxError);
  const shares = fc.array(fc.integer({ min: 0, max: 997 }), {
    minLength: lower.length,
    maxLength: lower.length,
  });
  for (const share of fc.sample(shares, { seed: 6, numRuns })) {
    const theta = lower.map((from, k) => from + ((upper[k] - from) * share[k]) / 997);
    const [x, found] = [exact(theta), holders(result.regions, theta)];
    expect(found.length > 0).toBe(x !== undefined);
    for (const region of found)
      expect(distance(lawAt(region, theta), x)).toBeLessThanOrEqual(problem.maxError);
  }
  return result;
}

function root(rising, low, high) {
  for (let i = 0; i < 80; i++)
    [low, high] = rising((low + high) / 2) > 0 ? [low, (low + high) / 2] : [(low + high) / 2, high];
  return low;
}

test.each([1, 1000])(
  'a balance of two opposite rows, with limits and infeasible ends, in units of %d',
  async (unit) => {
    const outputs = (price) =>
      [Math.log(price), (price / 3) ** 2, price / 2].map((x) => unit * Math.min(2, Math.max(0, x)));
    const A = [[1, 1, 1], [-1, -1, -1], ...box([0, 0, 0], [2, 2, 2]).A];
    await expectHeld(
      {
        objective: `exp(x1/${unit}) + 2*(x2/${unit})^1.5 + (x3/${unit})^2`,
        A,
        b: [0, 0, 2, 2, 2, 0, 0, 0].map((entry) => entry * unit),
        F: A.map((_, j) => [[1, -1][j] ?? 0]),
        maxError: 1e-3 * unit,
      },
      [-unit],
      [7 * unit],
      ([demand]) =>
        demand < 0 || demand > 6 * unit
          ? undefined
          : outputs(root((price) => dot(outputs(price), [1, 1, 1]) - demand, 0, 20)),
    );
  },
);

test('there is no region where logarithms leave no solution', async () => {
  const problem = {
    objective: '-log(x1) - 2*log(x2)',
    A: [
      [1, 1],
      [1, 0],
    ],
    b: [0, 0],
    F: [
      [1, 0],
      [0, 1],
    ],
    maxError: 0.01,
  };
  await expectHeld(problem, [-1, -0.5], [3, 2], ([total, cap]) => {
    const first = Math.min(total / 3, cap);
    return first > 0 ? [first, total - first] : undefined;
  });
});

test('x·log x is followed to the edge of its domain', async () => {
  const problem = { objective: 'x1*log(x1) + 2*x2*log(x2)', A: [[1, 1]], b: [0], F: [[1]], maxError: 1e-4 };
  await expectHeld(problem, [-0.3], [1], ([total]) => {
    const first = root((x) => Math.log(x) + 1 - 2 * (Math.log(total - x) + 1), 0, total);
    return total <= 0 ? undefined : total > 2 / Math.E ? [1 / Math.E, 1 / Math.E] : [first, total - first];
  });
});

test('a variable whose optimum is within rounding of the domain edge does not stall the others', async () => {
  const objective = '(x1 + 1)*log(x1 + 1) + 60*x1 + exp(x2) - 3*x2';
  await expectHeld({ objective, A: [[1, 1]], b: [0], F: [[1]], maxError: 1e-4 }, [-2], [1], ([total]) => [
    -1,
    Math.min(Math.log(3), total + 1),
  ]);
});

test('an objective may be functions, and flat at its minimum', async () => {
  const objective = {
    value: ([x]) => x ** 4,
    gradient: ([x]) => [4 * x ** 3],
    hessian: ([x]) => [[12 * x * x]],
  };
  await expectHeld({ objective, A: [[1]], b: [0], F: [[1]], maxError: 1e-3 }, [-1], [2], ([cap]) => [
    Math.min(0, cap),
  ]);
});

test('random problems with repeated and zero rows agree with ascent on the dual', async () => {
  const matrix = (rows, columns) =>
    fc.array(fc.array(fc.integer({ min: -1, max: 1 }), { minLength: columns, maxLength: columns }), {
      minLength: rows,
      maxLength: rows,
    });
  const problems = fc.sample(fc.tuple(matrix(3, 3), matrix(3, 3)), { seed: 2024, numRuns: 9 });
  for (const [index, [rows, gains]] of problems.entries()) {
    const count = 1 + (index % 3);
    // The first entry is positive, so a low enough x1 is feasible.
    const A = [...rows, rows[0]].map((row) => row.with(0, 1)).concat([[0, 0, 0]]);
    const F = [...gains, gains[0], [0, 0, 0]].map((row) => row.slice(0, count));
    const b = [0.3, 0, -0.2, 0.3, 0];
    const exact = (theta) => {
      const prices = [0, 0, 0];
      const x = () =>
        [0, 1, 2].map((i) => Math.asinh(i / 2 - prices.reduce((sum, price, j) => sum + price * A[j][i], 0)));
      for (let sweep = 0; sweep < 3000; sweep++) {
        prices.forEach(
          (price, j) => (prices[j] = Math.max(0, price + (dot(A[j], x()) - b[j] - dot(F[j], theta)) / 2)),
        );
      }
      return x();
    };
    const objective = 'cosh(x1) + cosh(x2) + cosh(x3) - x2/2 - x3';
    await expectHeld(
      { objective, A, b, F, maxError: 0.01 * count },
      Array(count).fill(-0.5),
      Array(count).fill(0.5),
      exact,
      8,
    );
  }
}, 60_000);

test('a setting that has no effect is named', async () => {
  const { warnings } = await solveParametricNlp({ ...motivating, maxError: 0.5, margin: 0.1 });
  expect(warnings).toContain('margin has no effect with maxError.');
});

test('a limit ends in a result that says so', async () => {
  const { complete, regions, warnings } = await solveParametricNlp({
    ...motivating,
    maxError: 0.002,
    maxRegions: 3,
  });
  expect([complete, regions.length]).toEqual([false, 3]);
  expect(warnings.join()).toMatch(/approximate.*incomplete.*maxRegions.*holes/);
});

test.each([
  [{ objective: 'x1^2 - x2^2' }, /objective: is not convex/],
  [{ objective: 'x1^2 + x2^2 + 3*x1*x2', maxError: undefined, method: 'basic' }, /objective: is not convex/],
  [{ objective: 'x1^4 - 4*x1^2 + x1 + x2^2', b: [9, 9] }, /objective: is not convex/],
  [{ objective: 'x1 + x2^2' }, /objective: has no minimum/],
  [{ objective: 'x1 + x3' }, /objective: at character 6/],
  [{ b: [1] }, /b: has 1 entry, but needs 2/],
  [{ method: 'basic' }, /maxError: does not go with/],
  [{ maxError: undefined }, /maxError: give/],
  [{ parameterSet: { A: [[1, 0]], b: [1] } }, /parameterSet: must be bounded/],
  [{ parameterSet: box([0, 1], [1, 0]) }, /parameterSet: is empty/],
  [
    {
      A: [
        [1, 0],
        [-1, 0],
      ],
      b: [-9, -9],
    },
    /parameterSet: has no part/,
  ],
])('%j is refused', (change, message) =>
  expect(solveParametricNlp({ ...motivating, maxError: 0.01, ...change })).rejects.toThrow(message),
);
