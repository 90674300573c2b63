import { figure, type Matrix, Refusal } from '@gridhull/contracts';
import { zeros } from '../dense';
import { dualRows, free, multiple } from './conditions';
import { minimise, type Sign } from './programs';
import type { Scaled } from './scaling';
import { NOISE } from './slide';

/** An unlikely place for a transition point, since a start a hair away from one is hard to solve. */
const INSET = (3 - Math.sqrt(5)) / 2;

/** The least and the greatest λ at which `rows·z = rhs + λ·change` has a solution with the given signs. */
function feasibleRange(rows: Matrix, rhs: number[], change: number[], signs: Sign[]): number[] | undefined {
  const program = { rows: rows.map((row, i) => [...row, -change[i]]), rhs, signs: [...signs, ...free(1)] };
  const ends = [];
  for (const side of [-1, 1]) {
    const answer = minimise({ ...program, cost: [...zeros(signs.length), -side] });
    if (answer.status === 'infeasible') return undefined;
    ends.push(answer.status === 'optimal' ? answer.x[signs.length] : side * Infinity);
  }
  return ends;
}

function spoken([from, to]: number[]): string {
  if (from === -Infinity) return `λ ≤ ${figure(to)}`;
  if (to === Infinity) return `λ ≥ ${figure(from)}`;
  return from === to ? `λ = ${figure(from)}` : `${figure(from)} ≤ λ ≤ ${figure(to)}`;
}

/** Lemma 1: the domain is where the primal and the dual are both feasible. Gives a λ in it, near 0 and off its ends. */
export function startingLambda({ model, lambdaUnit }: Scaled): number {
  const { Q, A, b, db, c, dc } = model;
  const nonnegative = c.map((): Sign => 'nonnegative');
  const primal = feasibleRange(A, b, db, nonnegative);
  if (!primal)
    throw new Refusal({
      field: 'b',
      message: 'the problem is infeasible for every λ, since no x ≥ 0 has Ax = b + λ·db; check A, b and db',
    });
  const rows = dualRows(model).map((row, j) => [...multiple(-1, Q[j]), ...row]);
  const dual = feasibleRange(rows, c, dc, [...free(c.length + b.length), ...nonnegative]);
  const advice = 'add a row that limits x, or check c and dc';
  if (!dual)
    throw new Refusal({
      field: 'c',
      message: `no λ has an optimum: the objective is unbounded below wherever the problem is feasible; ${advice}`,
    });
  const [from, to] = [Math.max(primal[0], dual[0]), Math.min(primal[1], dual[1])];
  if (from - to > NOISE * Math.max(1, Math.abs(from)))
    throw new Refusal({
      field: 'c',
      message: `no λ has an optimum: the problem is feasible only for ${spoken(multiple(lambdaUnit, primal))}, and the objective is unbounded below unless ${spoken(multiple(lambdaUnit, dual))}; ${advice}`,
    });
  const nearest = Math.min(to, Math.max(from, 0));
  const reach = Math.max(1, Math.abs(nearest));
  const [low, high] = [Math.max(from, nearest - reach), Math.min(to, nearest + reach)];
  return low + INSET * (high - low);
}
