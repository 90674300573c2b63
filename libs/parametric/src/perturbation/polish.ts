import { dot, zeros } from '../dense';
import { jointRows, type Point, pointOf } from './conditions';
import { minimise, type Sign } from './programs';
import type { Model } from './scaling';
import { moved } from './slide';

/**
 * A step of iterative refinement on the optimality conditions, which keeps the zeros of x and s. Without it
 * the rounding of one long interval would travel on, and split a later tie into two transition points.
 */
export function polished(model: Model, point: Point, lambda: number): { point: Point; lambda: number } {
  const { x, y, s } = point;
  const values = [...x, ...y, ...s, lambda];
  const [rows, sizes, targets] = [jointRows(model), values.map(Math.abs), [...model.b, ...model.c]];
  const rhs = rows.map((row, i) => {
    const error = targets[i] - dot(row, values);
    return Math.abs(error) > 4 * Number.EPSILON * dot(row.map(Math.abs), sizes) ? error : 0;
  });
  if (rhs.every((error) => error === 0)) return { point, lambda };
  const signs = [...x, ...y.map(() => 1), ...s, 1].map((value): Sign => (value > 0 ? 'free' : 'zero'));
  const correction = minimise({ rows, rhs, signs, cost: zeros(values.length) });
  const better = pointOf(model, moved(values, correction.x));
  if (correction.status !== 'optimal' || [...better.x, ...better.s].some((value) => value < 0))
    return { point, lambda };
  return { point: better, lambda: lambda + correction.x[values.length - 1] };
}
