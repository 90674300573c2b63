import { Refusal } from '@gridhull/contracts';
import { dot } from '../dense';
import { boxOf, clip, clipAll, type Halfspace, halfspacesOf, type Polytope } from './polytope';
import { largest, type NlpProblem, rowsAt } from './problem';
import { interiorOf, leastPoint } from './solvers';

export interface Box {
  lower: number[];
  upper: number[];
}

export const noFeasibleParameters = (): Refusal =>
  new Refusal({
    field: 'parameterSet',
    message:
      'has no part of full dimension in which Ax ≤ b + Fθ can be met. Loosen the rows, or move the set',
  });

export function boundsOf({ parameterSet, F }: NlpProblem): Box {
  if (parameterSet.A.length && !interiorOf(parameterSet)) {
    throw new Refusal({ field: 'parameterSet', message: 'is empty or flat. Give every parameter a range' });
  }
  const [lower, upper] = [1, -1].map((sign) =>
    F[0].map((_, axis) => {
      const end = leastPoint(
        F[0].map((_, k) => (k === axis ? sign : 0)),
        parameterSet,
      );
      if (end) return end[axis];
      throw new Refusal({
        field: 'parameterSet',
        message: `must be bounded. Give θ${axis + 1} ${sign > 0 ? 'a lower' : 'an upper'} limit`,
      });
    }),
  );
  return { lower, upper };
}

/** Farkas: x exists just where y'(b + Fθ) ≥ 0 for all y ≥ 0 with A'y = 0. Gives the cut that θ breaks most, if any. */
function cutAgainst(problem: NlpProblem, theta: number[]): Halfspace | undefined {
  const { A, b, F } = problem;
  const y = leastPoint(rowsAt(problem, theta).b, {
    A: A.map((_, j) => A.map((_, k) => (k === j ? -1 : 0))),
    b: A.map(() => 0),
    Aeq: [...A[0].map((_, i) => A.map((row) => row[i])), A.map((row) => largest(row) || 1)],
    beq: [...A[0].map(() => 0), 1],
  });
  if (!y) return undefined;
  const cut = {
    normal: theta.map(
      (_, k) =>
        -dot(
          y,
          F.map((row) => row[k]),
        ),
    ),
    bound: dot(y, b),
  };
  const size = Math.max(...y.map((weight, j) => weight * (Math.abs(b[j]) + largest(F[j]) * largest(theta))));
  const rounding = 1e-10 * size + 1e-13 * largest(y) * (largest(b) + largest(F.flat()) * largest(theta));
  return dot(cut.normal, theta) - cut.bound > rounding ? cut : undefined;
}

/** The parameters at which some x is feasible. They form a convex set, so it is enough to cut until every vertex is one. */
export function feasibleParameters(problem: NlpProblem, { lower, upper }: Box): Polytope {
  const checked = new Set<number[]>();
  let polytope = clipAll(boxOf(lower, upper), halfspacesOf(problem.parameterSet));
  while (polytope) {
    const vertex = polytope.find(({ point }) => !checked.has(point));
    if (!vertex) return polytope;
    checked.add(vertex.point);
    const cut = cutAgainst(problem, vertex.point);
    if (cut) polytope = clip(polytope, cut);
  }
  throw noFeasibleParameters();
}
