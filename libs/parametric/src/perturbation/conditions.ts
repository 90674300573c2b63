import type { Matrix, Tripartition } from '@gridhull/contracts';
import { dot, zeros } from '../dense';
import type { Sign } from './programs';
import type { Model } from './scaling';

/** A primal and dual solution, or its rate of change in λ. */
export interface Point {
  x: number[];
  y: number[];
  s: number[];
}

/** 1 to the right, −1 to the left. */
export type Side = 1 | -1;

export const multiple = (factor: number, values: number[]): number[] => values.map((value) => factor * value);
export const plus = (base: number[], factor: number, change: number[]): number[] =>
  base.map((value, i) => value + factor * change[i]);

/** The rows of `A'y + s`, over (y, s). */
export const dualRows = ({ A, c }: Model): Matrix =>
  c.map((_, j) => [...A.map((row) => row[j]), ...c.map((_, k) => Number(k === j))]);

/** The rows of `Ax − λ·db` and `A'y + s − Qx − λ·dc`, over (x, y, s, λ). */
export function jointRows(model: Model): Matrix {
  const { Q, A, db, dc } = model;
  return [
    ...A.map((row, i) => [...row, ...zeros(db.length + dc.length), -db[i]]),
    ...dualRows(model).map((row, j) => [...multiple(-1, Q[j]), ...row, -dc[j]]),
  ];
}

/** The rows that keep a primal solution optimal: `Ax` and `Qx` are the same for all. */
export const primalFaceRows = ({ A, Q }: Model): Matrix => [...A, ...Q];

export function signsOn(support: number[], count: number): Sign[] {
  const signs = new Array<Sign>(count).fill('zero');
  for (const j of support) signs[j] = 'nonnegative';
  return signs;
}

export const free = (count: number): Sign[] => new Array<Sign>(count).fill('free');

/** The signs of (x, y, s) that a partition allows. */
export const partitionSigns = ({ b, c }: Model, { B, N }: Tripartition): Sign[] => [
  ...signsOn(B, c.length),
  ...free(b.length),
  ...signsOn(N, c.length),
];

export function pointOf({ b, c }: Model, values: number[]): Point {
  const [n, m] = [c.length, b.length];
  return { x: values.slice(0, n), y: values.slice(n, n + m), s: values.slice(n + m, 2 * n + m) };
}

/** How far a point is from the equations at λ, relative to their terms. */
export function residual(model: Model, { x, y, s }: Point, lambda: number): number {
  const values = [...x, ...y, ...s, lambda];
  const [sizes, rhs] = [values.map(Math.abs), [...model.b, ...model.c]];
  const errors = jointRows(model).map(
    (row, i) => Math.abs(dot(row, values) - rhs[i]) / (1 + dot(row.map(Math.abs), sizes)),
  );
  return Math.max(...errors);
}
