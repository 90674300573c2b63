import type { LawRegion, Matrix } from '@gridhull/contracts';
import { dot } from '../dense';
import { parametersOf } from './compact';
import { halfspacesOf, polyhedronOf } from './polytope';
import { difference, largest, type NlpProblem, rowKeptBy } from './problem';
import { interiorOf, solveColumns } from './solvers';

/** A region of eq. (9): the hull of one optimiser more than it has active rows, extended along the inactive rows. */
export interface Fragment {
  active: number[];
  points: number[][];
}

/** M^CR of eq. (10) and M^OF of eq. (11): the first point, then for each row of A a point or a unit vector. */
export function fragmentMatrices(
  problem: NlpProblem,
  { active, points }: Fragment,
): { region: Matrix; optimizer: Matrix } {
  const columns = [
    points[0],
    ...problem.A.map((_, j) => (active.includes(j) ? points[active.indexOf(j) + 1] : undefined)),
  ];
  const z = columns.map((x) => x && parametersOf(problem, x));
  return {
    region: [
      ...problem.A.map((_, j) => z.map((column, k) => column?.[j] ?? Number(k === j + 1))),
      columns.map((x) => (x ? 1 : 0)),
    ],
    optimizer: points[0].map((_, i) => columns.map((x) => x?.[i] ?? 0)),
  };
}

/**
 * Eq. (13) within the parameter set, or nothing if that has no interior: the test of eq. (12). The active rows give the
 * weights s, and t is then the slack of the others. A `cone` of eq. (6) lets the first weight be negative.
 */
export function regionOf(
  problem: NlpProblem,
  { active, points }: Fragment,
  shape: 'hull' | 'cone' = 'hull',
): LawRegion | undefined {
  const { A, b, F, parameterSet } = problem;
  const [first, ...others] = points;
  const edges = others.map((point) => difference(point, first));
  const weights = solveColumns(
    active.map((j) => edges.map((edge) => dot(A[j], edge))),
    active.map((j) => [b[j] - dot(A[j], first), ...F[j]]),
  );
  if (!weights) return undefined;
  const mix = (factors: number[]): number[] =>
    [0, ...F[0]].map((_, k) =>
      dot(
        factors,
        weights.map((row) => row[k]),
      ),
    );
  const moves = first.map((_, i) => mix(edges.map((edge) => edge[i])));
  const law = { gain: moves.map((row) => row.slice(1)), offset: moves.map((row, i) => first[i] + row[0]) };
  const [total, ...totalGain] = mix(edges.map(() => 1));
  const bounds = [
    ...weights.map(([bound, ...gain]) => ({ normal: gain.map((entry) => -entry), bound })),
    ...(shape === 'hull' ? [{ normal: totalGain, bound: 1 - total }] : []),
    ...A.flatMap((_, j) => (active.includes(j) ? [] : (rowKeptBy(problem, j, law) ?? []))),
    ...halfspacesOf(parameterSet),
  ];
  if (bounds.some(({ normal, bound }) => largest(normal) === 0 && bound < -1e-9)) return undefined;
  const polyhedron = polyhedronOf(bounds.filter(({ normal }) => largest(normal) > 0));
  return interiorOf(polyhedron) && { ...polyhedron, ...law, active };
}
