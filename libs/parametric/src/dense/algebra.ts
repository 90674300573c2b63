import type { Matrix } from '@gridhull/contracts';

export function dot(u: ArrayLike<number>, v: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < u.length; i++) sum += u[i] * v[i];
  return sum;
}

export const norm = (v: ArrayLike<number>): number => Math.sqrt(dot(v, v));

export const zeros = (length: number): number[] => new Array<number>(length).fill(0);

export const identity = (size: number): Matrix => zeros(size).map((_, i) => zeros(size).fill(1, i, i + 1));

/** `M·v` */
export const times = (M: Matrix, v: ArrayLike<number>): number[] => M.map((row) => dot(row, v));

/** `columns` is needed where M may have no rows. */
export const transpose = (M: Matrix, columns = M[0]?.length ?? 0): Matrix =>
  zeros(columns).map((_, j) => M.map((row) => row[j]));

export function multiply(left: Matrix, right: Matrix): Matrix {
  const columns = transpose(right);
  return left.map((row) => times(columns, row));
}
