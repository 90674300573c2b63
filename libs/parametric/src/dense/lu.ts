import type { Matrix } from '@gridhull/contracts';

/** A difference this small beside its terms is rounding noise, and is taken for zero. */
const CANCELLED = 1e-13;

/** Gaussian elimination with row exchanges, in buffers that serve many matrices in turn. */
export class Lu {
  /** The matrix by rows, `size` entries each; `factor` overwrites it. */
  readonly entries: Float64Array;
  private readonly exchanges: Int32Array;
  private size = 0;

  constructor(capacity: number) {
    this.entries = new Float64Array(capacity * capacity);
    this.exchanges = new Int32Array(capacity);
  }

  /** False for a singular matrix. */
  factor(size: number): boolean {
    const { entries, exchanges } = this;
    this.size = size;
    for (let k = 0; k < size; k++) {
      let best = k;
      for (let i = k + 1; i < size; i++) {
        if (Math.abs(entries[i * size + k]) > Math.abs(entries[best * size + k])) best = i;
      }
      const pivot = entries[best * size + k];
      if (!pivot) return false;
      exchanges[k] = best;
      for (let j = 0; best !== k && j < size; j++) {
        const held = entries[k * size + j];
        entries[k * size + j] = entries[best * size + j];
        entries[best * size + j] = held;
      }
      for (let i = k + 1; i < size; i++) {
        const ratio = (entries[i * size + k] /= pivot);
        if (ratio === 0) continue;
        for (let j = k + 1; j < size; j++) {
          entries[i * size + j] = difference(entries[i * size + j], ratio * entries[k * size + j]);
        }
      }
    }
    return true;
  }

  /** Overwrites `sides`, which has `width` right-hand sides in each row, with the solutions. */
  solve(sides: Float64Array, width: number): void {
    const { entries, exchanges, size } = this;
    for (let i = 0; i < size; i++) {
      for (let k = 0, from = exchanges[i] * width; k < width; k++) {
        const held = sides[i * width + k];
        sides[i * width + k] = sides[from + k];
        sides[from + k] = held;
      }
      for (let j = 0; j < i; j++) subtractRow(sides, i * width, j * width, width, entries[i * size + j]);
    }
    for (let i = size - 1; i >= 0; i--) {
      for (let j = i + 1; j < size; j++)
        subtractRow(sides, i * width, j * width, width, entries[i * size + j]);
      for (let k = 0; k < width; k++) sides[i * width + k] /= entries[i * size + i];
    }
  }
}

/** `a − b`, and exactly zero where the two cancel. */
export function difference(a: number, b: number): number {
  const result = a - b;
  return Math.abs(result) < CANCELLED * Math.abs(a) ? 0 : result;
}

function subtractRow(rows: Float64Array, to: number, from: number, width: number, factor: number): void {
  if (factor === 0) return;
  for (let k = 0; k < width; k++) rows[to + k] = difference(rows[to + k], factor * rows[from + k]);
}

/** The x with `M·x = rhs`, or undefined for a singular M. */
export function solveLinear(M: Matrix, rhs: number[]): number[] | undefined {
  const lu = new Lu(M.length);
  M.forEach((row, i) => lu.entries.set(row, i * M.length));
  if (!lu.factor(M.length)) return undefined;
  const x = Float64Array.from(rhs);
  lu.solve(x, 1);
  return Array.from(x);
}
