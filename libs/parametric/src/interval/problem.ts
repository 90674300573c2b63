import {
  type AffineLaw,
  type Bounds,
  type IntervalQpResult,
  type Matrix,
  Refusal,
} from '@gridhull/contracts';
import { checkMatrix, checkVector, convexPart, dot, solveQp } from '../dense';

/** Minimise `x'Qx/2 + (c + Cd)'x` subject to `Ax ≤ b + Fd` and `Aeq·x = beq + Feq·d`, for every d in `box`. */
export interface IntervalQp {
  Q: Matrix;
  c: number[];
  C?: Matrix;
  A: Matrix;
  b: number[];
  F?: Matrix;
  Aeq?: Matrix;
  beq?: number[];
  Feq?: Matrix;
  box: Bounds;
  /** The hull is of `F·x*(d) + G·d + g`, eq. (3) of the interval QP paper; of x* itself by default. */
  output?: { F: Matrix; G?: Matrix; g?: number[] };
}

export type IntervalHull = Omit<IntervalQpResult, 'kind'>;

export const inner = (row: number[] | undefined, vector: number[]): number => (row ? dot(row, vector) : 0);

/** Refuses what does not fit together, and gives the problem with a symmetric Q. */
export function checkIntervalQp(problem: IntervalQp, signs?: Matrix): IntervalQp {
  const { Q, c, A, Aeq = [], box, output } = problem;
  type Side = [count: number, each: string];
  const variables: Side = [c.length, 'variable'];
  const parameters: Side = [box.lower.length, 'parameter'];
  const [rows, equalities]: Side[] = [
    [A.length, 'row of A'],
    [Aeq.length, 'row of Aeq'],
  ];
  const outputs: Side = [output?.F.length ?? c.length, 'output'];
  const empty = [
    ['c', variables],
    ['box.lower', parameters],
    ['output.F', outputs],
  ].find(([, [count]]) => count === 0);
  if (empty) throw new Refusal({ field: String(empty[0]), message: 'must have at least one entry' });
  const matrices: [string, Matrix | undefined, Side, Side][] = [
    ['Q', Q, variables, variables],
    ['C', problem.C, variables, parameters],
    ['A', A, rows, variables],
    ['F', problem.F, rows, parameters],
    ['Aeq', Aeq, equalities, variables],
    ['Feq', problem.Feq, equalities, parameters],
    ['output.F', output?.F, outputs, variables],
    ['output.G', output?.G, outputs, parameters],
    ['signs', signs, outputs, parameters],
  ];
  for (const [field, matrix, height, width] of matrices)
    if (matrix) checkMatrix(field, matrix, height, width);
  checkVector('b', problem.b, ...rows);
  checkVector('beq', problem.beq ?? [], ...equalities);
  checkVector('box.upper', box.upper, ...parameters);
  if (output?.g) checkVector('output.g', output.g, ...outputs);
  const crossed = box.upper.findIndex((upper, j) => upper < box.lower[j]);
  if (crossed >= 0)
    throw new Refusal({
      field: `box.upper.${crossed}`,
      message: `must be at least lower (${box.lower[crossed]})`,
    });
  const { symmetric, rank } = convexPart('Q', Q);
  if (rank === c.length) return { ...problem, Q: symmetric };
  throw new Refusal({
    field: 'Q',
    message:
      'must be positive definite, so that the optimiser is unique; for a singular Q use a parametric-qp study',
  });
}

/** The outputs as an affine law in d, given the optimiser as one. */
export function outputLaw({ output, box }: Pick<IntervalQp, 'output' | 'box'>, law: AffineLaw): AffineLaw {
  if (!output) return law;
  const { F, G, g } = output;
  const columns = box.lower.map((_, j) => law.gain.map((row) => row[j]));
  return {
    gain: F.map((row, i) => columns.map((column, j) => inner(row, column) + (G?.[i][j] ?? 0))),
    offset: F.map((row, i) => inner(row, law.offset) + (g?.[i] ?? 0)),
  };
}

/** The optimiser at one d, or a refusal that names it. */
export function optimiserAt({ Q, c, C, A, b, F, Aeq, beq, Feq }: IntervalQp, point: number[]): number[] {
  const moved = (constants: number[], gain?: Matrix): number[] =>
    constants.map((constant, i) => constant + inner(gain?.[i], point));
  const solution = solveQp({ Q, c: moved(c, C), A, b: moved(b, F), Aeq, beq: beq && moved(beq, Feq) });
  if (solution.status === 'optimal') return Array.from(solution.x);
  throw new Refusal({
    field: 'box',
    message: `the problem is ${solution.status} at d = (${point.join(', ')}); narrow the box`,
  });
}
