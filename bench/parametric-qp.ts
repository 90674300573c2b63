import type { ParametricQpStudy } from '@gridhull/contracts';
import { loadHighs, Program, solve, type Variable } from '@gridhull/highs';
import { locator } from '@gridhull/parametric';
import { seededRandom } from '@gridhull/series';
import { runStudy } from '@gridhull/studies';
import { type Benchmark, duration, requireAgreement, time } from './measure';

const SIZE = 4;
const ROWS = 32;
const REACH = 10;
const SOLVES = 300;

type Study = ParametricQpStudy & Required<Pick<ParametricQpStudy, 'A' | 'b' | 'C' | 'F'>>;

const list = <Item>(length: number, item: (i: number) => Item): Item[] =>
  Array.from({ length }, (_, i) => item(i));

/** A diagonal Q, and parameters in both the cost and the rows. x = 0 is feasible throughout. */
function madeUpStudy(): Study {
  const random = seededRandom(1);
  const row = (most: number): number[] => list(SIZE, () => most * (2 * random() - 1));
  const diagonal = (entry: () => number): number[][] =>
    list(SIZE, (i) => list(SIZE, (j) => (i === j ? entry() : 0)));
  return {
    kind: 'parametric-qp',
    Q: diagonal(() => 0.1 + random()),
    c: row(2),
    C: list(SIZE, () => row(1)),
    A: list(ROWS, () => row(10)),
    b: list(ROWS, () => 40 + 20 * random()),
    F: list(ROWS, () => row(1)),
    parameterSet: { A: [...diagonal(() => 1), ...diagonal(() => -1)], b: list(2 * SIZE, () => REACH) },
  };
}

/** The program at one parameter; with `curvature` 0, the LP on the same constraints. */
function programAt({ Q, c, C, A, b, F }: Study, theta: number[], curvature: number): Program {
  const shift = (row: number[]): number => row.reduce((sum, entry, k) => sum + entry * theta[k], 0);
  const program = new Program();
  const x = c.map((cost, j) =>
    program.variable({
      lower: -Infinity,
      cost: cost + shift(C[j]),
      quadraticCost: (curvature * Q[j][j]) / 2,
    }),
  );
  A.forEach((row, i) =>
    program.constrain(
      -Infinity,
      row.map((entry, j): [Variable, number] => [x[j], entry]),
      b[i] + shift(F[i]),
    ),
  );
  return program;
}

export const parametricQpBenchmarks: Benchmark[] = [
  {
    name: `Parametric QP of ${SIZE} variables, ${SIZE} parameters and ${ROWS} rows`,
    target: { atMost: SOLVES, of: 'HiGHS LP solves on its constraints' },
    async run() {
      await loadHighs();
      const study = madeUpStudy();
      const random = seededRandom(2);
      const point = (): number[] => list(SIZE, () => REACH * (2 * random() - 1));
      const whole = await time(
        () => study,
        (input) => runStudy(input),
        { runs: 9, warmUps: 3 },
      );
      const one = await time(
        () => programAt(study, point(), 0),
        (program) => solve(program),
        { runs: SOLVES, warmUps: 100 },
      );
      const [result] = whole.outputs;
      const locate = locator(result);
      for (const theta of list(50, point)) {
        const { values } = await solve(programAt(study, theta, 1));
        requireAgreement(
          'solution',
          locate(theta)?.x ?? [],
          list(SIZE, (j) => values?.[j] ?? NaN),
          1e-4,
        );
      }
      return {
        ratio: whole.milliseconds / one.milliseconds,
        detail: `${duration(whole)} for ${result.regions.length} regions, against ${duration(one)} a solve`,
      };
    },
  },
];
