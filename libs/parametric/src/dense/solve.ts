import type { Matrix, Polyhedron } from '@gridhull/contracts';
import { dot, norm, times, zeros } from './algebra';
import { Dictionary, FREE, PARALLEL } from './dictionary';

export interface DenseQp extends Polyhedron {
  /** Symmetric and positive semidefinite. */
  Q?: Matrix;
  c: number[];
  Aeq?: Matrix;
  beq?: number[];
}

export interface DenseSolution {
  status: 'optimal' | 'infeasible' | 'unbounded';
  /** Feasible, unless the problem is infeasible. */
  x: number[];
  /** Infinity where infeasible, and −Infinity where unbounded. */
  value: number;
  /** `Qx + c + A'·multipliers + Aeq'·equalityMultipliers = 0`; all zero without an optimum. */
  multipliers: number[];
  equalityMultipliers: number[];
  /** Independent rows of A that hold with equality, among them all with a positive multiplier. */
  active: number[];
}

const FEASIBLE = 1e-10;
const STATIONARY = 1e-11;

/** Holds the equalities, which come first, and finds a feasible point. */
function start(dictionary: Dictionary, equalities: number, tolerance: number): boolean {
  const { size, width, entries, held } = dictionary;
  for (let row = size; row < size + equalities; row++) {
    const column = dictionary.improving(row, 1, Infinity, false);
    if (column >= 0) dictionary.pivot(row, column);
    else if (Math.abs(dictionary.value(row)) > tolerance) return false;
    else held.forEach((holds, k) => (entries[row * width + k] *= holds === FREE ? 0 : 1));
  }
  return dictionary.makeFeasible(size + equalities, tolerance) === 0;
}

const columnOf = ({ entries, width, size }: Dictionary, column: number): number[] =>
  zeros(size).map((_, i) => entries[i * width + column]);

/** `X'v`, for the directions X of the dictionary. */
function along({ entries, width, size }: Dictionary, v: number[]): number[] {
  const rates = zeros(size);
  for (let i = 0; i < size; i++) {
    for (let k = 0; v[i] !== 0 && k < size; k++) rates[k] += v[i] * entries[i * width + k];
  }
  return rates;
}

/**
 * Beale's method: the simplex method, in which a step may also end where the objective stops falling. The other columns
 * are then made conjugate to that one. Gives the slope along each column at the optimum, or nothing if unbounded.
 */
function descend(dictionary: Dictionary, { Q, c }: DenseQp, firstLoose: number): number[] | undefined {
  const { size, width, entries, held } = dictionary;
  const absolute = Q?.map((row) => row.map(Math.abs));
  for (let pivots = 0; ; pivots++) {
    const bland = dictionary.isStalling(pivots / (Q ? 10 : 1));
    const x = columnOf(dictionary, size);
    const slopes = along(dictionary, Q ? times(Q, x).map((entry, i) => entry + c[i]) : c);
    const terms = absolute ? times(absolute, x.map(Math.abs)).map((entry, i) => entry + Math.abs(c[i])) : c;
    const floor = 1e-3 * norm(terms);
    let column = -1;
    for (let k = 0; k < size; k++) {
      if (held[k] !== FREE && (held[k] < firstLoose || slopes[k] > 0)) continue;
      let scale = floor;
      for (let i = 0; i < size; i++) scale += Math.abs(terms[i] * entries[i * width + k]);
      if (Math.abs(slopes[k]) <= STATIONARY * scale) continue;
      const byRow = column >= 0 && (bland || (held[k] === FREE) !== (held[column] === FREE));
      if (column < 0 || (byRow ? held[k] < held[column] : Math.abs(slopes[k]) > Math.abs(slopes[column])))
        column = k;
    }
    if (column < 0) return slopes;

    const blocking = dictionary.blocking(column, -Math.sign(slopes[column]), -1, Infinity, bland);
    if (Q && absolute) {
      const direction = columnOf(dictionary, column);
      const bends = along(dictionary, times(Q, direction));
      const lengths = direction.map((entry) => Math.abs(entry) + PARALLEL);
      const isCurved = bends[column] > 1e-12 * dot(lengths, times(absolute, lengths));
      if (isCurved && Math.abs(slopes[column]) < dictionary.step * bends[column]) {
        entries.set([...bends, slopes[column]], dictionary.rows * width);
        dictionary.pivot(dictionary.rows, column);
        held[column] = FREE;
        continue;
      }
    }
    if (blocking < 0) return undefined;
    dictionary.pivot(blocking, column);
  }
}

/** Minimises `x'Qx/2 + c'x` subject to `Ax ≤ b` and `Aeq·x = beq`. */
export function solveQp(problem: DenseQp): DenseSolution {
  const { Q, c, A, b, Aeq = [], beq = [] } = problem;
  const size = c.length;
  const [rows, bounds] = [
    [...Aeq, ...A],
    [...beq, ...b],
  ];
  const lengths = rows.map((row) => norm(row) || 1);
  // One spare row serves the conjugate steps.
  const dictionary = new Dictionary(size, rows.length + 1);
  const { entries, width, held } = dictionary;
  let reach = 0;
  rows.forEach((row, i) => {
    const at = dictionary.rows++ * width;
    for (let k = 0; k < size; k++) entries[at + k] = -row[k] / lengths[i];
    entries[at + size] = bounds[i] / lengths[i];
    reach = Math.max(reach, i < Aeq.length ? Math.abs(entries[at + size]) : -entries[at + size]);
  });
  const isFeasible = start(dictionary, Aeq.length, FEASIBLE * Math.max(reach, 1e-2));
  const slopes = isFeasible ? descend(dictionary, problem, size + Aeq.length) : undefined;

  const x = columnOf(dictionary, size);
  const duals = zeros(rows.length);
  const active: number[] = [];
  held.forEach((row, k) => {
    if (row === FREE || !slopes) return;
    duals[row - size] = slopes[k] / entries[row * width + k] / lengths[row - size];
    if (row >= size + Aeq.length) active.push(row - size - Aeq.length);
  });
  const withoutOptimum = isFeasible ? -Infinity : Infinity;
  return {
    status: slopes ? 'optimal' : isFeasible ? 'unbounded' : 'infeasible',
    x,
    value: slopes ? dot(c, x) + (Q ? dot(x, times(Q, x)) / 2 : 0) : withoutOptimum,
    multipliers: duals.slice(Aeq.length).map((dual) => Math.max(dual, 0)),
    equalityMultipliers: duals.slice(0, Aeq.length),
    active: active.sort((i, j) => i - j),
  };
}

export const solveLp = (problem: Omit<DenseQp, 'Q'>): DenseSolution => solveQp({ ...problem, Q: undefined });

/**
 * The largest ball in a polyhedron, up to `maxRadius`, which keeps an unbounded one finite.
 * The radius is zero for a flat polyhedron, and negative for an empty one.
 */
export function chebyshevCentre(
  { A, b }: Polyhedron,
  maxRadius = 1e6,
  size = A[0]?.length ?? 0,
): { centre: number[]; radius: number } {
  const { status, x } = solveLp({
    c: [...zeros(size), -1],
    A: [...A.map((row) => [...row, norm(row)]), [...zeros(size), 1]],
    b: [...b, maxRadius],
  });
  return { centre: x.slice(0, size), radius: status === 'optimal' ? x[size] : -Infinity };
}
