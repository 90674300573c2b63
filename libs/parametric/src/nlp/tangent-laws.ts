import type { AffineLaw, Matrix } from '@gridhull/contracts';
import { dot } from '../dense';
import { curvatureAt } from './newton';
import { centreOf, clip, clipAll, type Halfspace, opposite, type Polytope, rangeOf } from './polytope';
import { largest, lawAt, type NlpProblem, rowKeptBy, rowsAt } from './problem';
import { quadraticStep, solveColumns } from './solvers';

/** The part of a cell in which one set of rows is active. */
export interface Piece extends AffineLaw {
  polytope: Polytope;
  active: number[];
}

/** `x'Qx/2 + c'x` */
interface Model {
  Q: Matrix;
  c: number[];
}

interface CriticalRegion extends AffineLaw {
  bounds: Halfspace[];
}

/** Solves `Qx + A_J'λ = −c, A_J·x = b_J + F_J·θ`. The region is where λ ≥ 0 and the other rows hold. */
function criticalRegion(problem: NlpProblem, { Q, c }: Model, active: number[]): CriticalRegion | undefined {
  const { A, b, F } = problem;
  const solved = solveColumns(
    [
      ...Q.map((row, i) => [...row, ...active.map((j) => A[j][i])]),
      ...active.map((j) => [...A[j], ...active.map(() => 0)]),
    ],
    [...c.map((entry) => [-entry, ...F[0].map(() => 0)]), ...active.map((j) => [b[j], ...F[j]])],
  );
  if (!solved) return undefined;
  const primal = solved.slice(0, c.length);
  const law = { gain: primal.map((row) => row.slice(1)), offset: primal.map((row) => row[0]) };
  const signs = solved
    .slice(c.length)
    .map(([bound, ...gain]) => ({ normal: gain.map((entry) => -entry), bound }));
  const kept = A.flatMap((_, j) => (active.includes(j) ? [] : (rowKeptBy(problem, j, law) ?? [])));
  return { ...law, bounds: [...signs, ...kept] };
}

/** Points that are unlikely to lie on a border between regions. */
const GOLDEN = (Math.sqrt(5) - 1) / 2;
const TRIES = 3;

/**
 * Replaces the objective by its second-order expansion at `x`, and covers a cell of feasible parameters with the
 * critical regions of that QP. Each is cut out of the part in which it was found, and the rest is searched in turn,
 * so nothing is left over. Gives nothing if rounding defeats that; a smaller cell then has another expansion.
 */
export function tangentLaws(problem: NlpProblem, cell: Polytope, x: number[]): Piece[] | undefined {
  const gradient = problem.objective.gradient(x);
  const Q = curvatureAt(problem.objective, x, gradient);
  const model = { Q, c: gradient.map((slope, i) => slope - dot(Q[i], x)) };
  const pieces = new Map<string, Piece>();
  const parts = [cell];

  /** A bound that is zero throughout but for rounding would cut the cell at random. */
  const matters = ({ normal, bound }: Halfspace): boolean =>
    rangeOf(cell, normal)[1] - bound > 1e-12 * Math.max(largest(x), largest(gradient));

  const explore = (part: Polytope, attempt: number): boolean => {
    const theta = centreOf(part, (vertex) => 0.2 + (((vertex + 1) ** 2 * attempt * GOLDEN) % 1));
    const active = quadraticStep(Q, model.c, rowsAt(problem, theta))?.active;
    const region = active && criticalRegion(problem, model, active);
    if (!active || !region) return false;
    const { bounds: all, ...law } = region;
    const bounds = all.filter(matters);
    if (!clipAll(part, bounds)) {
      // A sliver, thinner than the QP solver's tolerance, takes the law that the solver gives for it.
      if (attempt < TRIES || !lawAt(law, theta).every(Number.isFinite)) return false;
      pieces.set(`sliver ${pieces.size}`, { ...law, active, polytope: part });
      return true;
    }
    pieces.set(active.join(), { ...law, active, polytope: clipAll(cell, bounds) ?? part });
    let rest: Polytope | undefined = part;
    for (const bound of bounds) {
      const outside = rest && clip(rest, opposite(bound));
      if (outside) parts.push(outside);
      rest = rest && clip(rest, bound);
    }
    return true;
  };

  for (let part = parts.pop(); part; part = parts.pop()) {
    for (let attempt = 1; !explore(part, attempt); attempt++) if (attempt === TRIES) return undefined;
  }
  return [...pieces.values()];
}
