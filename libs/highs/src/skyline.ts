/** A pivot this small beside its first value marks a dependent row, which is then left out. */
const DEPENDENT = 1e-15;

/** A symmetric matrix stored by rows, each from its first entry to the diagonal. Its Cholesky factor fits in place. */
export class Skyline {
  readonly entries: Float64Array;
  /** Entry (i, j) is at `offset[i] + j`. */
  readonly offset: Int32Array;

  constructor(private readonly firstColumn: Int32Array) {
    let size = 0;
    this.offset = firstColumn.map((first, row) => (size += row - first + 1) - row - 1);
    this.entries = new Float64Array(size);
  }

  factorise(): void {
    const { entries, offset, firstColumn } = this;
    for (let row = 0; row < offset.length; row++) {
      const own = offset[row];
      for (let column = firstColumn[row]; column <= row; column++) {
        const other = offset[column];
        const start = entries[own + column];
        let left = start;
        for (let k = Math.max(firstColumn[row], firstColumn[column]); k < column; k++)
          left -= entries[own + k] * entries[other + k];
        if (column < row) entries[own + column] = left / entries[other + column];
        else entries[own + row] = left > DEPENDENT * start ? Math.sqrt(left) : Infinity;
      }
    }
  }

  /** Solves in place, once factorised. */
  solve(vector: Float64Array): void {
    const { entries, offset, firstColumn } = this;
    for (let row = 0; row < offset.length; row++) {
      for (let k = firstColumn[row]; k < row; k++) vector[row] -= entries[offset[row] + k] * vector[k];
      vector[row] /= entries[offset[row] + row];
    }
    for (let row = offset.length - 1; row >= 0; row--) {
      vector[row] /= entries[offset[row] + row];
      for (let k = firstColumn[row]; k < row; k++) vector[k] -= entries[offset[row] + k] * vector[row];
    }
  }
}
