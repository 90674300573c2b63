import { difference } from './lu';

/** A column that stands for no row, and may move either way. */
export const FREE = -1;
/** Below this rate along a unit direction, a row is parallel to it. */
export const PARALLEL = 1e-10;

/**
 * The simplex method's view of a polyhedron from one of its points. Each row is an affine function of `size` local
 * coordinates, with its value at the point last. The first `size` rows are x itself, and the others are slacks of
 * unit rows. A column is a unit direction; it leaves the one row that it holds at zero, and keeps the others' rows.
 */
export class Dictionary {
  readonly width: number;
  readonly entries: Float64Array;
  /** The row that each column holds, or FREE. */
  readonly held: Int32Array;
  rows = 0;
  /** The length of the step that `blocking` found. */
  step = 0;
  private readonly ratios: Float64Array;

  constructor(
    readonly size: number,
    slacks: number,
  ) {
    this.width = size + 1;
    this.entries = new Float64Array((size + slacks) * this.width);
    this.held = new Int32Array(size);
    this.ratios = new Float64Array(this.width);
    this.reset();
  }

  /** Back to the origin, with no slacks. */
  reset(): void {
    this.entries.fill(0, 0, this.size * this.width);
    for (let j = 0; j < this.size; j++) this.entries[j * this.width + j] = 1;
    this.held.fill(FREE);
    this.rows = this.size;
  }

  value(row: number): number {
    return this.entries[row * this.width + this.size];
  }

  /**
   * The first row to reach zero along `sign` times a column, or −1. Negative rows and `ignored` do not block.
   * Ties go to the steepest row, or to the first under Bland's rule, which cannot cycle.
   */
  blocking(column: number, sign: number, ignored: number, tolerance: number, bland: boolean): number {
    const { entries, width, size, rows } = this;
    let best = -1;
    let steepest = 0;
    let step = Infinity;
    for (let row = size; row < rows; row++) {
      const rate = -sign * entries[row * width + column];
      if (rate <= PARALLEL || row === ignored) continue;
      const value = entries[row * width + size];
      if (value < -tolerance) continue;
      const reach = value > 0 ? value / rate : 0;
      if (reach < step * (1 - 1e-13) || (!bland && reach <= step && rate > steepest)) {
        best = row;
        steepest = rate;
        step = reach;
      }
    }
    this.step = step;
    return best;
  }

  /** Moves along a column until `row` is zero, and has the column hold it. */
  pivot(row: number, column: number): void {
    const { entries, width, size, rows, ratios } = this;
    const pivot = entries[row * width + column];
    for (let k = 0; k < width; k++) ratios[k] = entries[row * width + k] / pivot;
    ratios[column] = pivot > 0 ? 0 : 2;
    for (let at = 0, end = rows * width; at < end; at += width) {
      const entry = entries[at + column];
      if (entry === 0) continue;
      for (let k = 0; k < width; k++) entries[at + k] = difference(entries[at + k], entry * ratios[k]);
    }
    for (let k = 0; k < size; k++) {
      if (ratios[k] === 0 || k === column) continue;
      let square = 0;
      for (let i = 0; i < size; i++) square += entries[i * width + k] * entries[i * width + k];
      if (square > 0.1 && square < 10) continue;
      const scale = 1 / Math.sqrt(square);
      for (let at = k, end = rows * width; at < end; at += width) entries[at] *= scale;
    }
    this.held[column] = row;
  }

  /** The column that moves `row` fastest the way of `sign`, or −1. Columns that hold rows below `firstLoose` stay. */
  improving(row: number, sign: number, firstLoose: number, bland: boolean): number {
    const { entries, width, size, held } = this;
    let best = -1;
    let fastest = 0;
    for (let k = 0; k < size; k++) {
      const entry = sign * entries[row * width + k];
      const rate = held[k] === FREE ? Math.abs(entry) : held[k] < firstLoose ? 0 : entry;
      if (rate <= PARALLEL) continue;
      if (best < 0 || (bland ? held[k] < held[best] : rate > fastest)) {
        best = k;
        fastest = rate;
      }
    }
    return best;
  }

  /** Raises the negative rows to zero, worst first, keeping the others. Gives 0, or how far short one must stay. */
  makeFeasible(firstLoose: number, tolerance: number): number {
    for (;;) {
      let row = -1;
      let worst = -tolerance;
      for (let i = firstLoose; i < this.rows; i++) {
        if (this.value(i) >= worst) continue;
        row = i;
        worst = this.value(i);
      }
      if (row < 0) return 0;
      for (let pivots = 0; this.value(row) < -tolerance; pivots++) {
        const bland = this.isStalling(pivots);
        const column = this.improving(row, 1, firstLoose, bland);
        if (column < 0) return -this.value(row);
        const rate = this.entries[row * this.width + column];
        const blocking = this.blocking(column, Math.sign(rate), row, tolerance, bland);
        this.pivot(this.step * Math.abs(rate) < -this.value(row) ? blocking : row, column);
      }
    }
  }

  /** Whether a search has run long enough to need Bland's rule. */
  isStalling(pivots: number): boolean {
    if (pivots > 1000 * (this.rows + 10)) throw new Error('The simplex method did not converge');
    return pivots > 5 * this.rows;
  }
}
