import { type CompactSolution, type Matrix, Refusal } from '@gridhull/contracts';
import { dot } from '../dense';
import { minimise, startOf } from './newton';
import { difference, largest, type NlpProblem } from './problem';
import { leastPoint, solveColumns } from './solvers';

/** The paper's δ and Δz in both of its examples, where they are not zero. */
export const DEFAULT_MARGIN = 0.05;

/** `z = Ax − b` */
export const parametersOf = ({ A, b }: NlpProblem, x: number[]): number[] =>
  A.map((row, j) => dot(row, x) - b[j]);

/** Solves the KKT conditions with the `active` rows as equalities and no others, at the z of `near`. */
export function optimiserOn(
  { objective, A }: NlpProblem,
  active: number[],
  near: number[],
  start = near,
): number[] {
  const Aeq = active.map((j) => A[j]);
  const x = minimise(objective, { A: [], b: [], Aeq, beq: Aeq.map((row) => dot(row, near)) }, start);
  if (!x) throw new Error(`rows ${active.join(', ')} should be independent`);
  return x;
}

/** x* + column j of V^x */
export const referencePoint = ({ optimizerVertex, optimizerEdges }: CompactSolution, j: number): number[] =>
  optimizerVertex.map((entry, i) => entry + optimizerEdges[i][j]);

/** Algorithm 1. */
export function compactSolution(problem: NlpProblem, margin = DEFAULT_MARGIN): CompactSolution {
  const { A, F, parameterSet } = problem;
  const start = startOf(problem, { A: [], b: [] });
  const vertex = optimiserOn(problem, [], start);
  const parametricVertex = parametersOf(problem, vertex);
  const edges = A.map((row, j) => {
    if (largest(row) === 0)
      throw new Refusal({
        field: `A.${j}`,
        message: 'is zero, so it has no edge. Move the row to parameterSet',
      });
    const lowest = leastPoint(F[j], parameterSet);
    if (!lowest) throw new Refusal({ field: 'parameterSet', message: 'must be bounded and not empty' });
    const reach = parametricVertex[j] - dot(F[j], lowest);
    const drop = reach > 1e-9 * Math.abs(parametricVertex[j]) ? reach + margin : margin || DEFAULT_MARGIN;
    const onRow = vertex.map((entry, i) => entry - (drop * row[i]) / dot(row, row));
    return difference(optimiserOn(problem, [j], onRow, vertex), vertex);
  });
  return {
    optimizerVertex: vertex,
    parametricVertex,
    optimizerEdges: vertex.map((_, i) => edges.map((edge) => edge[i])),
    parametricEdges: A.map((row) => edges.map((edge) => dot(row, edge))),
  };
}

/** `fixed` with up to `most` of the `free` rows, the smallest sets first. */
export function* activeSets(fixed: number[], free: number[], most: number): Generator<number[]> {
  function* choose(count: number, from: number): Generator<number[]> {
    if (count === 0) return yield [];
    for (let i = from; i <= free.length - count; i++)
      for (const rest of choose(count - 1, i + 1)) yield [free[i], ...rest];
  }
  for (let count = 0; count <= Math.min(most, free.length); count++) {
    for (const chosen of choose(count, 0)) yield [...fixed, ...chosen].sort((a, b) => a - b);
  }
}

/**
 * Eqs. (6) and (7) at z = Fθ, or nothing outside every cone. Least-index pivoting solves the complementarity problem.
 * Where that meets dependent rows or cycles, the active sets are tried in turn.
 */
export function evaluateCompact(
  compact: CompactSolution,
  z: number[],
): { x: number[]; active: number[] } | undefined {
  const { optimizerVertex, parametricVertex, optimizerEdges, parametricEdges } = compact;
  if (z.length !== parametricVertex.length) {
    throw new Refusal({
      field: 'z',
      message: `has ${z.length} entries but needs ${parametricVertex.length}, one for each row of A`,
    });
  }
  const shift = difference(z, parametricVertex);
  const attempt = (active: number[]): { x: number[]; wrong: number } | undefined => {
    const columns = (matrix: Matrix): Matrix => matrix.map((row) => active.map((j) => row[j]));
    const edges = columns(parametricEdges);
    const l = solveColumns(
      active.map((j) => edges[j]),
      active.map((j) => [shift[j]]),
    )?.flat();
    if (!l) return undefined;
    const wrong = shift.findIndex((entry, j) =>
      active.includes(j) ? l[active.indexOf(j)] < -1e-10 : entry - dot(edges[j], l) < -1e-10 * largest(shift),
    );
    return { x: columns(optimizerEdges).map((row, i) => optimizerVertex[i] + dot(row, l)), wrong };
  };
  let active: number[] = [];
  for (let pivots = 0; pivots < 50 * z.length && active.length <= optimizerVertex.length; pivots++) {
    const found = attempt(active);
    if (!found) break;
    if (found.wrong < 0) return { x: found.x, active };
    active = [...z.keys()].filter((j) => active.includes(j) !== (j === found.wrong));
  }
  for (const candidate of activeSets([], [...z.keys()], optimizerVertex.length)) {
    const found = attempt(candidate);
    if (found && found.wrong < 0) return { x: found.x, active: candidate };
  }
  return undefined;
}
