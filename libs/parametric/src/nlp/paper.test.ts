import { benchmark, motivating } from '../../test/nlp-problems';
import { basicSolution, rowStatus } from './basic';
import { compactSolution, evaluateCompact, parametersOf, referencePoint } from './compact';
import { boundsOf } from './feasible-parameters';
import { fragmentMatrices } from './fragment';
import { Budget, lawAt } from './problem';
import { refinedSolution, refineEdges } from './refined';
import { nlpProblemOf, solveParametricNlp } from './solve';

/** The paper prints three decimals, and some of its figures are differences of rounded ones. */
const printed = (value) =>
  Array.isArray(value) ? value.map(printed) : expect.closeTo(value, -Math.log10(2e-3));
const columnsOf = (matrix) => matrix[0].map((_, k) => matrix.map((row) => row[k]));

async function stagesOf(input, margin, tolerances) {
  const [problem, budget] = [nlpProblemOf(input), new Budget()];
  const compact = compactSolution(problem, margin);
  const status = await rowStatus(problem, compact, boundsOf(problem), budget);
  const basic = basicSolution(problem, compact, status, budget);
  const refined = refinedSolution(problem, compact, basic, tolerances, budget);
  return { problem, compact, status, basic, refined };
}

/** Each region as the columns of M^CR above those of M^OF. The paper's order of columns varies. */
function expectTable(problem, explicit, table) {
  const found = explicit.map(({ fragment }) => {
    const { region, optimizer } = fragmentMatrices(problem, fragment);
    return columnsOf([...region, ...optimizer]);
  });
  expect(found).toHaveLength(table.length);
  for (const columns of table) expect(found).toContainEqual(expect.arrayContaining(printed(columns)));
}

describe('the motivating example', () => {
  const stages = stagesOf(motivating, 0, { edgeTolerance: 0.01, partitionTolerance: 0.01 });
  const vertex = [0.333, 3, 1, 1, 1];
  const [a1, a2, a3] = [
    [-0.933, 0.598, 1, -0.125, 0.574],
    [-1.567, -0.69, 1, -0.676, 0.329],
    [-2.2, -2.795, 1, -1.126, -0.223],
  ];
  const b1 = [-0.386, -2.1, 1, 0.828, -0.643];
  const [e1, e2] = [
    [1, 0, 0, 0, 0],
    [0, 1, 0, 0, 0],
  ];

  test('eqs. (16) and (17)', async () => {
    expect((await stages).compact).toEqual({
      optimizerVertex: printed([1, 1]),
      parametricVertex: printed([0.333, 3]),
      parametricEdges: printed([
        [-2.533, -0.72],
        [-5.794, -5.1],
      ]),
      optimizerEdges: printed([
        [-2.126, -0.172],
        [-1.223, -1.643],
      ]),
    });
  });

  test('Table 2 and eq. (18)', async () => {
    const { problem, basic, status } = await stages;
    expect(status).toEqual({ alwaysActive: [], neverActive: [] });
    expectTable(problem, basic, [
      [vertex, e1, e2],
      [vertex, a3, e2],
      [vertex, e1, b1],
      [vertex, a3, b1],
    ]);
    expect(fragmentMatrices(problem, basic[3].fragment).optimizer).toEqual(
      printed([
        [1, -1.126, 0.828],
        [1, -0.223, -0.643],
      ]),
    );
  });

  test('Table 3', async () => {
    const { problem, compact } = await stages;
    const edges = refineEdges(problem, compact, [0, 1], 0.01, new Budget());
    expect(edges.map((edge) => edge.map((x) => [...parametersOf(problem, x), 1, ...x]))).toEqual(
      printed([
        [vertex, a1, a2, a3],
        [vertex, b1],
      ]),
    );
  });

  test('Table 4', async () => {
    const { problem, refined } = await stages;
    expectTable(problem, refined, [
      [vertex, e1, e2],
      [vertex, a1, e2],
      [a1, a2, e2],
      [a2, a3, e2],
      [vertex, e1, b1],
      [vertex, b1, a1],
      [a1, b1, a2],
      [a2, b1, a3],
    ]);
  });

  test('the compact solution evaluates to the law of its cone', async () => {
    const { compact, regions } = await solveParametricNlp({ ...motivating, method: 'compact', margin: 0 });
    for (const theta of [
      [-0.9, -3.9],
      [1.9, -3],
      [-0.9, 1],
      [1, 1],
    ]) {
      const { x, active } = evaluateCompact(compact, lawAt({ gain: motivating.F, offset: [0, 0] }, theta));
      const region = regions.find((region) => region.active.join() === active.join());
      expect(lawAt(region, theta)).toEqual(x.map((entry) => expect.closeTo(entry, 9)));
      expect(
        Math.max(...lawAt({ gain: region.A, offset: region.b.map((entry) => -entry) }, theta)),
      ).toBeLessThan(0);
    }
  });

  test.each([
    ['basic', 0.263],
    ['refined', 0.059],
  ])('the %s solution reports its error', async (method, worst) => {
    const { measuredError, coverage, warnings } = await solveParametricNlp({
      ...motivating,
      method,
      margin: 0,
    });
    expect(measuredError / worst).toBeCloseTo(1, 1);
    expect(coverage).toEqual({ samples: 1000, covered: 1, overlapping: 0 });
    expect(warnings).toEqual([expect.stringMatching(/approximate: up to 0\.\d+ .* no bound/)]);
  });
});

describe('the benchmark problem', () => {
  const stages = stagesOf(benchmark, 0.05, { edgeTolerance: 1e-5, partitionTolerance: 1e-6 });
  const vertex = [0.573, 0.393, -0.786, -1.5, 1, 0.786, 1.5];
  const half = [0.261, 0.195, -0.711, -1.34, 1, 0.711, 1.34];
  const a = [-0.05, 0, -0.633, -1.184, 1, 0.633, 1.184];
  const b = [0.056, -0.05, -0.737, -1.081, 1, 0.737, 1.081];
  const [e1, e2, e3, e4] = [0, 1, 2, 3].map((j) => vertex.map((_, k) => Number(k === j)));
  const withBounds = (table) => table.map((columns) => [...columns, e3, e4]);

  test('eqs. (20) to (22)', async () => {
    const { compact } = await stages;
    expect(compact).toEqual({
      optimizerVertex: printed([0.786, 1.5]),
      parametricVertex: printed([0.573, 0.393, -0.786, -1.5]),
      parametricEdges: printed([
        [-0.623, -0.516, 0.1, 0.05],
        [-0.393, -0.443, 0.025, 0.05],
        [0.153, 0.049, -0.05, 0],
        [0.316, 0.419, 0, -0.05],
      ]),
      optimizerEdges: printed([
        [-0.153, -0.049, 0.05, 0],
        [-0.316, -0.419, 0, 0.05],
      ]),
    });
    expect([0, 1, 2, 3].map((j) => referencePoint(compact, j))).toEqual(
      printed([
        [0.633, 1.184],
        [0.737, 1.081],
        [0.836, 1.5],
        [0.786, 1.55],
      ]),
    );
  });

  test('Table 5', async () => {
    const { problem, basic, status } = await stages;
    expect(status).toEqual({ alwaysActive: [], neverActive: [2, 3] });
    expectTable(
      problem,
      basic,
      withBounds([
        [vertex, e1, e2],
        [vertex, a, e2],
        [vertex, e1, b],
        [vertex, a, b],
      ]),
    );
  });

  test('Table 6', async () => {
    const { problem, refined } = await stages;
    expectTable(
      problem,
      refined,
      withBounds([
        [vertex, e1, e2],
        [vertex, half, e2],
        [half, a, e2],
        [vertex, e1, b],
        [vertex, a, b],
      ]),
    );
  });

  test('without a margin there is the hole of Fig. 7B, and a warning', async () => {
    const parameterSet = { ...benchmark.parameterSet, b: [0.2, 0.2, 0, 0] };
    const { coverage, warnings } = await solveParametricNlp({
      ...benchmark,
      parameterSet,
      method: 'basic',
      margin: 0,
    });
    expect(coverage.covered).toBeLessThan(1);
    expect(warnings[1]).toMatch(/holes/);
  });

  test('a row that binds for every parameter is found always active', async () => {
    const parameterSet = { ...benchmark.parameterSet, b: [0.1, 1, 0, -0.9] };
    expect(await solveParametricNlp({ ...benchmark, parameterSet, method: 'basic' })).toMatchObject({
      alwaysActive: [0],
      neverActive: [1, 2, 3],
    });
  });
});
