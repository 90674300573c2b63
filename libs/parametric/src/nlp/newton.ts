import { type Matrix, type Polyhedron, Refusal } from '@gridhull/contracts';
import { dot } from '../dense';
import type { SmoothFunction } from '../expression';
import { between } from './polytope';
import { largest, type NlpProblem, pointText } from './problem';
import { type Constraints, interiorOf, isPositiveDefinite, quadraticStep } from './solvers';

const MOST_STEPS = 400;
const RUNAWAY = 1e12;
const EDGE_GAP = 1e-11;
const CONVERGED = 1e-9;
/** Accepted after MOST_STEPS, which only an objective that is flat at its minimum takes. */
const NEARLY_CONVERGED = 1e-7;

const isDefinedAt = (f: SmoothFunction, x: number[]): boolean =>
  Number.isFinite(f.value(x)) &&
  f.gradient(x).every(Number.isFinite) &&
  f.hessian(x).every((row) => row.every(Number.isFinite));

const withDiagonal = (matrix: Matrix, entryOf: (entry: number, i: number) => number): Matrix =>
  matrix.map((row, i) => row.with(i, entryOf(row[i], i)));

export function isConvexAt(f: SmoothFunction, x: number[]): boolean {
  const hessian = f.hessian(x);
  const rounding = 1e-9 * largest(hessian.flat());
  return rounding === 0 || isPositiveDefinite(withDiagonal(hessian, (entry) => entry + rounding));
}

export function requireConvexAt(f: SmoothFunction, x: number[]): void {
  if (isConvexAt(f, x)) return;
  throw new Refusal({
    field: 'objective',
    message: `is not convex at x = ${pointText(x)}, where its Hessian has a negative eigenvalue. Change it, or add rows that keep x where it is convex`,
  });
}

/** The Hessian, made positive definite where it is not. That changes Newton's steps, and not the point at which they stop. */
export function curvatureAt(f: SmoothFunction, x: number[], gradient: number[]): Matrix {
  const floors = gradient.map(
    (slope) => (1e-6 * (Math.max(Math.abs(slope), 1e-3 * largest(gradient)) || 1)) / (1 + largest(x)),
  );
  const hessian = withDiagonal(f.hessian(x), (entry, i) => Math.max(Math.abs(entry) * (1 + 1e-7), floors[i]));
  for (let shift = 0; ; shift = 10 * shift || 1e-6 * largest(hessian.flat())) {
    const shifted = withDiagonal(hessian, (entry) => entry + shift);
    if (isPositiveDefinite(shifted) || !Number.isFinite(shift)) return shifted;
  }
}

/**
 * Steps are also small at a steep edge of the domain, as of x·log x near 0. There each divides the curvature by 4 or more,
 * and on the way to a flat minimum by less than e.
 */
function isLeavingEdge(f: SmoothFunction, from: number[], to: number[]): boolean {
  const after = f.hessian(to);
  return f
    .hessian(from)
    .some(
      (row, i) =>
        row[i] > 3 * after[i][i] && after[i][i] * Math.abs(to[i] - from[i]) > 1e-9 * largest(f.gradient(to)),
    );
}

/** A point at which the objective is defined, and if possible convex. It need not be feasible. */
export function startOf({ objective, A, start }: NlpProblem, rows: Polyhedron): number[] {
  const simple = [1, 0, 0.1, -1, 10, 1000].map((entry) => A[0].map(() => entry));
  const inner = [rows, objective.domain].map((set) => (set?.A.length ? interiorOf(set) : undefined));
  const defined = [start, ...simple, ...inner].filter(
    (x): x is number[] => x !== undefined && isDefinedAt(objective, x),
  );
  if (!defined.length) {
    throw new Refusal({
      field: 'objective',
      message: 'is not finite at any point tried. Add rows that keep x where it is defined',
    });
  }
  const convex = defined.filter((x) => isConvexAt(objective, x));
  const isFeasible = (x: number[]): boolean => rows.A.every((row, j) => dot(row, x) <= rows.b[j]);
  return convex.find((x) => x === start || isFeasible(x)) ?? convex[0] ?? defined[0];
}

/** Where it can, a step keeps some distance from the domain's edge: one variable there would otherwise stall the rest. */
function newtonStep(
  f: SmoothFunction,
  { A, b, Aeq = [], beq = [] }: Constraints,
  x: number[],
  gradient: number[],
): number[] | undefined {
  const slack = (rows: Matrix, bounds: number[]): number[] => rows.map((row, j) => bounds[j] - dot(row, x));
  // Rows that pin x between them must not contradict each other by rounding.
  const rows = {
    A,
    b: slack(A, b).map((room, j) => room + 1e-14 * Math.abs(b[j])),
    Aeq,
    beq: slack(Aeq, beq),
  };
  const Q = curvatureAt(f, x, gradient);
  const { domain = { A: [], b: [] } } = f;
  for (const kept of domain.A.length ? [0.01, 0] : []) {
    const allowed = slack(domain.A, domain.b).map(
      (room, j) => room - Math.max(kept * room, EDGE_GAP * largest(domain.A[j]) * (1 + largest(x))),
    );
    const inside = quadraticStep(Q, gradient, {
      ...rows,
      A: [...A, ...domain.A],
      b: [...rows.b, ...allowed],
    });
    if (inside) return inside.x;
  }
  return quadraticStep(Q, gradient, rows)?.x;
}

/**
 * Newton's method with the constraints kept in each step's QP. Steps are cut back to stay in the objective's domain and,
 * once a full step has made x feasible, to descend. Gives nothing where the constraints cannot be met.
 */
export function minimise(f: SmoothFunction, constraints: Constraints, start: number[]): number[] | undefined {
  let x = start;
  let isFeasible = false;
  for (let count = 0; count < MOST_STEPS && largest(x) < RUNAWAY; count++) {
    const gradient = f.gradient(x);
    const step = newtonStep(f, constraints, x, gradient);
    if (!step) return undefined;
    const size = largest(step) / (1 + largest(x));
    const target = x.map((entry, i) => entry + step[i]);
    if (size <= (count < MOST_STEPS - 1 ? CONVERGED : NEARLY_CONVERGED)) {
      const minimiser = isDefinedAt(f, target) ? target : x;
      if (size === 0 || !isLeavingEdge(f, x, minimiser)) {
        requireConvexAt(f, minimiser);
        return minimiser;
      }
    }
    const [value, slope] = [f.value(x), dot(gradient, step)];
    const noise = 1e-12 * (Math.abs(value) + largest(gradient) * largest(x));
    const isAcceptable = (share: number): boolean => {
      const next = between(x, target, share);
      return (
        (!isFeasible || size < 1e-6 || f.value(next) <= value + 1e-4 * share * slope + noise) &&
        isDefinedAt(f, next)
      );
    };
    let share = 1;
    while (share > 0 && !isAcceptable(share)) share = share === 1 ? 0.9 : share / 2;
    isFeasible ||= share === 1;
    x = between(x, target, share);
  }
  requireConvexAt(f, x);
  throw new Refusal({
    field: 'objective',
    message: `has no minimum that could be found: the search was still moving at x = ${pointText(x)}. Add rows that bound x and keep it where the objective is defined`,
  });
}
