import type { Matrix, Tripartition } from '@gridhull/contracts';
import { dot, zeros } from '../dense';
import {
  dualRows,
  free,
  jointRows,
  partitionSigns,
  type Point,
  pointOf,
  primalFaceRows,
  type Side,
  signsOn,
  multiple,
} from './conditions';
import { largest, minimise, type Sign } from './programs';
import type { Model } from './scaling';
import { slide, withoutNoise } from './slide';

/** Eqs. (14) to (16): the optimal solution from which the optimum goes on to one side. Undefined at an end of the domain. */
export function departure(model: Model, point: Point, side: Side): Point | undefined {
  const m = model.b.length;
  const besides = (other: number[]): Sign[] => other.map((value) => (value > 0 ? 'zero' : 'nonnegative'));
  const x = slide(primalFaceRows(model), point.x, besides(point.s), multiple(side, model.dc));
  if (!x) return undefined;
  const cost = [...multiple(-side, model.db), ...zeros(x.length)];
  const dual = slide(dualRows(model), [...point.y, ...point.s], [...free(m), ...besides(x)], cost);
  return dual && { x, y: dual.slice(0, m), s: dual.slice(m) };
}

/** A solution of the QP with the given cost, right-hand side and signs, whose x and s are exactly complementary. */
export function solution({ Q, A }: Model, cost: number[], rhs: number[], signs: Sign[]): Point {
  const answer = minimise({ Q, cost, rows: A, rhs, signs });
  if (answer.status !== 'optimal') throw new Error(`a QP inside the domain is ${answer.status}`);
  const size = 0.1 * Math.max(1, largest(answer.x), largest(answer.y));
  const [x, y] = [withoutNoise(answer.x, size), withoutNoise(answer.y, size)];
  const slacks = cost.map(
    (entry, j) => entry + dot(Q[j], x) - A.reduce((sum, row, i) => sum + row[j] * y[i], 0),
  );
  const s = withoutNoise(slacks, size).map((value, j) =>
    signs[j] === 'zero' ? value : signs[j] === 'free' || x[j] > 0 ? 0 : Math.max(0, value),
  );
  return { x: x.map((value, j) => (signs[j] === 'nonnegative' ? Math.max(0, value) : value)), y, s };
}

/** Eq. (25), which is the primal and the dual of this QP in one: the change of a departure for each unit of distance. */
export function rate(model: Model, { x, s }: Point, side: Side): Point {
  const signs = x.map((value, j): Sign => (value > 0 ? 'free' : s[j] > 0 ? 'zero' : 'nonnegative'));
  return solution(model, multiple(side, model.dc), multiple(side, model.db), signs);
}

export interface Arrival {
  distance: number;
  point: Point;
}

/** Theorem 16: without Q the primal and the dual each have their own limit, and the nearer one ends the interval. */
function linearArrival(model: Model, from: Point, { B, N }: Tripartition, side: Side): Arrival | undefined {
  const [n, m] = [model.c.length, model.b.length];
  /** The last coordinate is the distance still to go: it falls from 0 without end, or from `limit` to 0. */
  const half = (rows: Matrix, change: number[], start: number[], signs: Sign[]) => (limit?: number) =>
    slide(
      rows.map((row, i) => [...row, side * change[i]]),
      [...start, limit ?? 0],
      [...signs, limit === undefined ? 'free' : 'nonnegative'],
      [...zeros(start.length), 1],
    );
  const halves = [
    half(model.A, model.db, from.x, signsOn(B, n)),
    half(dualRows(model), model.dc, [...from.y, ...from.s], [...free(m), ...signsOn(N, n)]),
  ];
  const ends = halves.map((solve) => solve());
  const distances = ends.map((end) => (end ? -end[end.length - 1] : Infinity));
  const distance = Math.min(...distances);
  if (distance === Infinity) return undefined;
  const [x, dual] = halves.map((solve, k) => (distances[k] === distance ? ends[k] : solve(distance)));
  if (!x || !dual) throw new Error('an LP with a bounded objective is unbounded');
  return { distance, point: pointOf(model, [...x.slice(0, n), ...dual]) };
}

/** Eqs. (2) and (3): the far end of the interval on which a partition holds. Undefined where it has none. */
export function arrival(model: Model, from: Point, partition: Tripartition, side: Side): Arrival | undefined {
  if (model.Q.every((row) => largest(row) === 0)) return linearArrival(model, from, partition, side);
  const start = [...from.x, ...from.y, ...from.s];
  const signs: Sign[] = [...partitionSigns(model, partition), 'free'];
  const end = slide(jointRows(model), [...start, 0], signs, [...zeros(start.length), -side]);
  return end && { distance: side * end[start.length], point: pointOf(model, end) };
}
