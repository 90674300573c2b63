import { type Matrix, type Polyhedron, Refusal } from '@gridhull/contracts';
import {
  chebyshevCentre,
  convexPart,
  type DenseQp,
  type DenseSolution,
  Lu,
  multiply,
  norm,
  solveLp,
  solveQp,
  transpose,
} from '../dense';

/** `Ax ≤ b` and `Aeq·x = beq` */
export type Constraints = Omit<DenseQp, 'Q' | 'c'>;

const ifOptimal = (solution: DenseSolution): DenseSolution | undefined =>
  solution.status === 'optimal' ? solution : undefined;

export const quadraticStep = (Q: Matrix, c: number[], constraints: Constraints): DenseSolution | undefined =>
  ifOptimal(solveQp({ ...constraints, Q, c }));

export const leastPoint = (c: number[], constraints: Constraints): number[] | undefined =>
  ifOptimal(solveLp({ ...constraints, c }))?.x;

/** A point well inside a polyhedron, unless that is empty or flat. */
export function interiorOf(polyhedron: Polyhedron): number[] | undefined {
  const { centre, radius } = chebyshevCentre(polyhedron, 1);
  return radius > 1e-11 * (0.1 + norm(centre)) ? centre : undefined;
}

/** The X with `M·X = sides`, unless M is singular. */
export function solveColumns(M: Matrix, sides: Matrix): Matrix | undefined {
  const lu = new Lu(M.length);
  lu.entries.set(M.flat());
  if (!lu.factor(M.length)) return undefined;
  const width = sides[0]?.length ?? 0;
  const solved = Float64Array.from(sides.flat());
  lu.solve(solved, width);
  return sides.map((_, i) => [...solved.subarray(i * width, (i + 1) * width)]);
}

export function isPositiveDefinite(M: Matrix): boolean {
  try {
    return convexPart('M', M).rank === M.length;
  } catch (error) {
    if (error instanceof Refusal) return false;
    throw error;
  }
}

export const areIndependent = (rows: Matrix): boolean => isPositiveDefinite(multiply(rows, transpose(rows)));
