import { figure, type LawRegion, type Matrix, type Polyhedron, Refusal } from '@gridhull/contracts';
import { checkMatrix, checkVector, dot } from '../dense';
import type { SmoothFunction } from '../expression';
import type { Halfspace } from './polytope';

/** Eq. (3): minimise `objective(x)` subject to `Ax ≤ b + Fθ`, for every θ of a bounded `parameterSet`. */
export interface NlpProblem {
  objective: SmoothFunction;
  A: Matrix;
  b: number[];
  F: Matrix;
  parameterSet: Polyhedron;
  /** A point at which the objective is defined. Without one, a few simple points are tried. */
  start?: number[];
}

/** The limits on regions and time. */
export class Budget {
  /** The limit that was met. */
  spent?: 'maxRegions' | 'maxSeconds';
  private readonly deadline: number;

  constructor(
    private readonly maxRegions = 20_000,
    maxSeconds = 100,
  ) {
    this.deadline = Date.now() + 1000 * maxSeconds;
  }

  allows(regions = 0): boolean {
    if (regions > this.maxRegions) this.spent ??= 'maxRegions';
    if (Date.now() > this.deadline) this.spent ??= 'maxSeconds';
    return !this.spent;
  }
}

export const pointText = (point: number[]): string => `(${point.map(figure).join(', ')})`;
export const difference = (u: number[], v: number[]): number[] => u.map((entry, i) => entry - v[i]);
export const distance = (u: number[], v: number[]): number => Math.hypot(...difference(u, v));
export const largest = (vector: number[]): number =>
  vector.reduce((most, entry) => Math.max(most, Math.abs(entry)), 0);

export const lawAt = ({ gain, offset }: Pick<LawRegion, 'gain' | 'offset'>, theta: number[]): number[] =>
  gain.map((row, i) => dot(row, theta) + offset[i]);

/** The constraints on x at one θ. */
export const rowsAt = ({ A, b, F }: NlpProblem, theta: number[]): Polyhedron => ({
  A,
  b: lawAt({ gain: F, offset: b }, theta),
});

/** The θ at which a law keeps row j. Nothing where it always holds with equality, as the twin of an active row does. */
export function rowKeptBy(
  { A, b, F }: NlpProblem,
  j: number,
  law: Pick<LawRegion, 'gain' | 'offset'>,
): Halfspace | undefined {
  const net = (terms: number[]): number => {
    const sum = terms.reduce((total, term) => total + term);
    return Math.abs(sum) <= 1e-10 * largest(terms) ? 0 : sum;
  };
  const normal = F[j].map((entry, k) => net([-entry, ...A[j].map((a, i) => a * law.gain[i][k])]));
  const bound = net([b[j], ...A[j].map((a, i) => -a * law.offset[i])]);
  return largest(normal) === 0 && bound >= 0 ? undefined : { normal, bound };
}

/** Adds the halfspaces of the objective's domain as further rows. */
export function withDomain(problem: NlpProblem): NlpProblem {
  const { A, b } = problem.objective.domain ?? { A: [], b: [] };
  return {
    ...problem,
    A: [...problem.A, ...A],
    b: [...problem.b, ...b],
    F: [...problem.F, ...A.map(() => problem.F[0].map(() => 0))],
  };
}

export function checkShapes({ A, b, F, parameterSet, start }: Omit<NlpProblem, 'objective'>): void {
  if (!A[0]?.length)
    throw new Refusal({ field: 'A', message: 'needs at least one row, with an entry for each variable' });
  if (!F[0]?.length)
    throw new Refusal({
      field: 'F',
      message: 'needs a row for each row of A, with an entry for each parameter',
    });
  checkMatrix('A', A, [A.length, 'constraint'], [A[0].length, 'variable']);
  checkMatrix('F', F, [A.length, 'row of A'], [F[0].length, 'parameter']);
  checkVector('b', b, A.length, 'row of A');
  checkMatrix(
    'parameterSet.A',
    parameterSet.A,
    [parameterSet.A.length, 'halfspace'],
    [F[0].length, 'column of F'],
  );
  checkVector('parameterSet.b', parameterSet.b, parameterSet.A.length, 'row of parameterSet.A');
  if (start) checkVector('start', start, A[0].length, 'variable');
}
