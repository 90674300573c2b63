import { dot } from '../dense';
import { type Point, multiple } from './conditions';
import type { Model } from './scaling';
import { NOISE } from './slide';
import type { Leg, Stop } from './walk';

/** A sum of products, which is exactly 0 where its terms cancel. */
export function sumOf(left: number[], right: number[]): number {
  const sum = dot(left, right);
  return Math.abs(sum) <= 0.01 * NOISE * dot(left.map(Math.abs), right.map(Math.abs)) ? 0 : sum;
}

export function valueAt({ Q, c, dc }: Model, { lambda, point: { x } }: Stop): number {
  return sumOf([...c, ...multiple(lambda, dc), ...Q.map((row) => dot(row, x) / 2)], [...x, ...x, ...x]);
}

/** Eqs. (10) and (12): `db'y + dc'x` is φ' for a departure, and φ'' for its derivative. */
export const derivative = ({ db, dc }: Model, { x, y }: Point): number => sumOf([...db, ...dc], [...y, ...x]);

/** Eq. (13): the constant, linear and quadratic coefficient of φ on an interval. */
export function coefficients(model: Model, leg: Leg): [number, number, number] {
  const { lambda } = leg;
  const [value, slope, curvature] = [
    valueAt(model, leg),
    derivative(model, leg.point),
    derivative(model, leg.change),
  ];
  return [
    sumOf([value, slope, curvature], [1, -lambda, lambda ** 2 / 2]),
    sumOf([slope, curvature], [1, -lambda]),
    curvature / 2,
  ];
}
