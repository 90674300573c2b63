import { Refusal } from '@gridhull/contracts';
import fc from 'fast-check';
import { cube, faultsOf } from '../../test/qp-checks';
import { degeneratePrograms } from '../../test/random-programs';
import { solveParametricQp } from '.';

/** x follows θ between −1 and 1. */
const clamp = { Q: [[1]], c: [0], C: [[-1]], A: [[1], [-1]], b: [1, 1], parameterSet: cube(1, 3) };

test('a clamp by hand', () => {
  const { regions, complete, warnings } = solveParametricQp(clamp);
  expect([regions.length, complete, warnings]).toEqual([3, true, []]);
  expect(regions.find(({ active }) => active[0] === 0)).toEqual({
    A: [[-1], [1]],
    b: [-1, 3],
    gain: [[0]],
    offset: [1],
    active: [0],
    dual: { gain: [[1]], offset: [-1] },
    equalityDual: { gain: [], offset: [] },
    value: { quadratic: [[0]], linear: [-1], constant: 0.5 },
  });
});

test.each([
  ['a box', (problem) => ({ ...problem, parameterSet: cube(problem.C[0].length, 3) })],
  ['all parameters', (problem) => ({ ...problem, parameterSet: { A: [], b: [] } })],
  [
    'a box and σ',
    (problem) => ({
      ...problem,
      F: undefined,
      Feq: undefined,
      sigma: { from: 0.2, to: 3 },
      parameterSet: cube(problem.C[0].length, 3),
    }),
  ],
])('degenerate problems over %s have no hole, no overlap and one region an active set', (_, over) => {
  let joined = 0;
  for (const problem of fc.sample(degeneratePrograms, { seed: 2, numRuns: 100 }).map(over)) {
    let regions = [];
    try {
      regions = solveParametricQp(problem).regions;
    } catch (error) {
      expect(error).toBeInstanceOf(Refusal);
    }
    expect(faultsOf(problem, regions, 3, 25)).toEqual([]);
    expect(new Set(regions.map(({ active }) => active.join())).size).toBe(regions.length);
    joined += regions.filter(({ dualPieces }) => dualPieces).length;
  }
  expect(joined).toBeGreaterThan(0);
});

test('only the symmetric part of Q counts', () => {
  const problem = { c: [1, 0], C: [[1], [-2]], ...cube(2, 1), parameterSet: cube(1, 9) };
  expect(
    solveParametricQp({
      ...problem,
      Q: [
        [2, 3],
        [-1, 2],
      ],
    }),
  ).toEqual(
    solveParametricQp({
      ...problem,
      Q: [
        [2, 1],
        [1, 2],
      ],
    }),
  );
});

test('a limit that is passed is reported, and one that is only reached is not', () => {
  expect(solveParametricQp(clamp, { maxRegions: 3 }).complete).toBe(true);
  const cut = solveParametricQp(clamp, { maxRegions: 2 });
  expect([cut.regions.length, cut.complete]).toEqual([2, false]);
  expect(cut.warnings[0]).toMatch(/incomplete.*maxRegions \(2\)/);
  expect(solveParametricQp(clamp, { maxSeconds: 1e-9 }).warnings[0]).toMatch(/incomplete.*maxSeconds/);
});

test.each([
  [{ Q: [[-1]] }, /^Q: .*not convex/],
  [{ b: [1] }, /^b: has 1 entry, but needs 2/],
  [{ C: [[1, 2]] }, /^C.0: has 2 entries, but needs 1/],
  [{ c: [NaN] }, /^c.0: must be a finite number/],
  [{ parameterSet: cube(1, -1) }, /^parameterSet: is empty/],
  [{ parameterSet: cube(1, 0) }, /^parameterSet: is flat/],
  [{ b: [-1, -1] }, /infeasible/],
  [{ Q: [[0]], A: [], b: [] }, /unbounded/],
  [{ Aeq: [[1], [2]], beq: [0, 1] }, /^Aeq.1: follows from/],
  [{ sigma: { from: 0, to: 1 } }, /^sigma.from/],
  [{ sigma: { from: 1, to: 2 }, F: [[1], [0]] }, /^sigma: .*not be polyhedral/],
])('refuses %j', (change, message) => {
  expect(() => solveParametricQp({ ...clamp, ...change })).toThrow(message);
});

test('a small ridge on a singular Q makes thin regions, but no hole', () => {
  for (const program of fc.sample(degeneratePrograms, { seed: 3, numRuns: 60 })) {
    const { A, b } = cube(program.c.length, 2);
    const problem = {
      Q: program.Q.map((row, i) => row.with(i, row[i] + 1e-6)),
      c: program.c,
      C: program.C,
      A: [...program.A, ...A],
      b: [...program.b.map(Math.abs), ...b],
      Aeq: [],
      beq: [],
      parameterSet: cube(program.C[0].length, 3),
    };
    expect(faultsOf(problem, solveParametricQp(problem).regions, 3, 25)).toEqual([]);
  }
});
