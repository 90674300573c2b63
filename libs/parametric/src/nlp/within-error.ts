import { type LawRegion, Refusal } from '@gridhull/contracts';
import { dot, identity } from '../dense';
import { type Box, feasibleParameters, noFeasibleParameters } from './feasible-parameters';
import { minimise, startOf } from './newton';
import {
  between,
  centreOf,
  clip,
  facetsOf,
  opposite,
  polyhedronOf,
  type Polytope,
  rangeOf,
} from './polytope';
import {
  type Budget,
  difference,
  largest,
  lawAt,
  type NlpProblem,
  pointText,
  rowsAt,
  withDomain,
} from './problem';
import { type Piece, tangentLaws } from './tangent-laws';

/** The share of maxError that the checked points may use. The rest is for the error's terms above second order. */
const USABLE = 0.8;
/** Checked points move this share towards the centre: on the very edge of the domain there may be no optimiser. */
const INSET = 1e-6;
const MOST_SPLITS_A_PARAMETER = 40;
/** A cell starts with 2^m vertices, and every pair of them is checked. */
const MOST_PARAMETERS = 6;

/**
 * The greatest error found in a piece, or nothing if it may pass `limit`. For any weights λ on the vertices, a quadratic
 * error is Σ λᵢλⱼ·cᵢⱼ, with cᵢᵢ = e(vᵢ) and cᵢⱼ = 2e(midpoint) − (e(vᵢ) + e(vⱼ))/2, so the greatest |cᵢⱼ| bounds it
 * throughout the piece. The centre and the points halfway to it guard against an error that is far from quadratic.
 */
function errorIn(problem: NlpProblem, piece: Piece, inner: number[], limit: number): number | undefined {
  const centre = centreOf(piece.polytope);
  let worst = 0;
  const errorAt = (theta: number[]): number[] => {
    const estimate = lawAt(piece, theta);
    const near = between(estimate, inner, 1e-3);
    const start = Number.isFinite(problem.objective.value(near)) ? near : inner;
    const exact = minimise(problem.objective, rowsAt(problem, theta), start);
    const error = exact ? difference(estimate, exact) : estimate.map(() => Infinity);
    worst = Math.max(worst, Math.hypot(...error));
    return error;
  };
  const fits = (error: number[]): boolean => Math.hypot(...error) <= limit;
  const vertices = piece.polytope.map(({ point }) => between(point, centre, INSET));
  const errors: number[][] = [];
  for (const vertex of vertices) {
    errors.push(errorAt(vertex));
    if (!(worst <= limit)) return undefined;
  }
  const pairFits = (i: number, j: number): boolean =>
    fits(
      errorAt(between(vertices[i], vertices[j], 0.5)).map(
        (entry, k) => 2 * entry - (errors[i][k] + errors[j][k]) / 2,
      ),
    );
  const isHeld =
    vertices.every((_, i) => vertices.every((_, j) => j <= i || pairFits(i, j))) &&
    [centre, ...vertices.map((vertex) => between(vertex, centre, 0.5))].every((theta) =>
      fits(errorAt(theta)),
    );
  return isHeld ? worst : undefined;
}

/** The direction of θ along which x moves most: the error comes from x's distance to the point of expansion. */
function splitDirection(cell: Polytope, pieces: Piece[], box: Box, depth: number): number[] {
  const axes = identity(box.lower.length);
  const widths = axes.map((axis) => rangeOf(cell, axis)).map(([from, to]) => to - from);
  const best = (scores: number[]): number => scores.indexOf(Math.max(...scores));
  const columns = pieces.map(({ gain }) => axes.map((_, k) => gain.map((row) => row[k])));
  const moves = widths.map((width, k) => width * largest(columns.map((piece) => Math.hypot(...piece[k]))));
  // Deep down the laws may mislead, so every other split then shortens the cell's longest side.
  if (largest(moves) === 0 || (depth > 12 * axes.length && depth % 2 === 0)) {
    return axes[best(widths.map((width, k) => width / (box.upper[k] - box.lower[k])))];
  }
  const axis = best(moves);
  // With one active row the law varies along one direction only, and cells are slabs across it.
  if (pieces.length === 1 && pieces[0].active.length === 1)
    return columns[0].map((column) => dot(column, columns[0][axis]));
  return axes[axis];
}

/** Halves the feasible parameters until the tangent laws of every cell hold `maxError`. */
export function solveWithinError(
  given: NlpProblem,
  box: Box,
  maxError: number,
  budget: Budget,
): { regions: LawRegion[]; checkedError: number } {
  if (box.lower.length > MOST_PARAMETERS) {
    throw new Refusal({
      field: 'maxError',
      message: `takes at most ${MOST_PARAMETERS} parameters. Fix some, or give a method instead`,
    });
  }
  const problem = withDomain(given);
  const whole = feasibleParameters(problem, box);
  const cells = [{ cell: whole, start: startOf(problem, rowsAt(problem, centreOf(whole))), depth: 0 }];
  const regions: LawRegion[] = [];
  let checkedError = 0;
  for (let next = cells.pop(); next && budget.allows(); next = cells.pop()) {
    const { cell, start, depth } = next;
    const theta = centreOf(cell);
    const x = minimise(problem.objective, rowsAt(problem, theta), start);
    if (!x) throw noFeasibleParameters();
    const pieces = tangentLaws(problem, cell, x) ?? [];
    const errors: number[] = [];
    for (const piece of pieces) {
      const error = errorIn(problem, piece, x, USABLE * maxError);
      if (error === undefined) break;
      errors.push(error);
    }
    if (pieces.length && errors.length === pieces.length) {
      for (const { polytope, gain, offset, active } of pieces) {
        if (!budget.allows(regions.length + 1)) break;
        regions.push({
          ...polyhedronOf(facetsOf(polytope)),
          gain,
          offset,
          active: active.filter((j) => j < given.A.length),
        });
      }
      checkedError = Math.max(checkedError, ...errors);
      continue;
    }
    const normal = splitDirection(cell, pieces, box, depth);
    const [from, to] = rangeOf(cell, normal);
    const cut = { normal, bound: (from + to) / 2 };
    for (const half of [clip(cell, opposite(cut)), clip(cell, cut)]) {
      if (!half || half === cell || depth >= MOST_SPLITS_A_PARAMETER * theta.length) {
        throw new Refusal({
          field: 'maxError',
          message: `cannot be held near θ = ${pointText(theta)}, where the optimiser jumps, runs away or is lost in rounding. Raise it, or make the objective strictly convex there`,
        });
      }
      cells.push({ cell: half, start: x, depth: depth + 1 });
    }
  }
  return { regions, checkedError };
}
