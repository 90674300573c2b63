import { expectClose, forRandom } from '../../../sweep/test/random';
import { solveIntervalQp } from './index';
import { optimiserAt } from './problem';

/** x = max(d, 0), so the output x − d/2 is |d|/2: least inside the box, at no corner. */
const vee = {
  Q: [[1]],
  c: [0],
  C: [[-1]],
  A: [[-1]],
  b: [0],
  box: { lower: [-2], upper: [4] },
  output: { F: [[1], [1]], G: [[-0.5], [0]] },
};

test('regions find an edge that lies at no corner, and tell which outputs are monotone', () => {
  const { hull, reachedAt, trends, monotone } = solveIntervalQp(vee);
  expectClose([...hull.lower, ...hull.upper, ...reachedAt.lower[0]], [0, 0, 2, 4, 0], 1e-9);
  expect([trends, monotone]).toEqual([
    [['mixed'], ['rising']],
    [false, true],
  ]);
});

test.each([
  [{ Q: [[0]] }, /^Q: must be positive definite/],
  [{ box: { lower: [5], upper: [4] } }, /^box.upper/],
  [{ A: [[-1], [1]], b: [0, 1], F: [[0], [1]] }, /^box: the problem is infeasible at d = \(-2\)/],
])('refuses by field (%#)', (fields, message) => {
  expect(() => solveIntervalQp({ ...vee, ...fields })).toThrow(message);
});

test('the hull holds every pointwise solve, is reached, and equals the corners wherever an output is monotone', () =>
  forRandom(40, ({ between, whole, pick }) => {
    const [n, p] = [whole(1, 4), whole(1, 3)];
    const matrix = (rows, columns, size) =>
      Array.from({ length: rows }, () => Array.from({ length: columns }, () => between(-size, size, 1)));
    const root = matrix(n, n, 2);
    const Q = root.map((row, i) =>
      root.map((other, j) => row.reduce((sum, entry, k) => sum + entry * other[k], Number(i === j))),
    );
    const box = { lower: Array(p).fill(-1), upper: Array.from({ length: p }, () => pick(1, 1, 1, -1)) };
    const problem = {
      Q,
      c: matrix(1, n, 9)[0],
      C: matrix(n, p, 9),
      A: matrix(6, n, 3),
      b: Array(6).fill(3.5),
      F: matrix(6, p, 1),
      box,
    };
    const { hull, reachedAt, trends, monotone } = solveIntervalQp(problem);
    for (let probe = 0; probe < 30; probe++) {
      const x = optimiserAt(
        problem,
        box.upper.map((upper) => between(-1, upper)),
      );
      expectClose(
        x,
        x.map((value, i) => Math.min(hull.upper[i], Math.max(hull.lower[i], value))),
        1e-8,
      );
    }
    const corners = solveIntervalQp(problem, {
      signs: trends.map((row) => row.map((trend) => (trend === 'falling' ? -1 : 1))),
    }).hull;
    for (const edge of ['lower', 'upper']) {
      expectClose(
        reachedAt[edge].map((point, i) => optimiserAt(problem, point)[i]),
        hull[edge],
        1e-7,
      );
      expectClose(
        corners[edge].filter((_, i) => monotone[i]),
        hull[edge].filter((_, i) => monotone[i]),
        1e-7,
      );
    }
  }));
