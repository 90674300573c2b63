import type { ScaledProgram } from './scaling';

/** Minimise `cost·x + quadraticCost·x²` with A·x = `target` and bounds on x. A is by columns, with rows in rising order. */
export interface StandardForm {
  lower: Float64Array;
  upper: Float64Array;
  cost: Float64Array;
  quadraticCost: Float64Array;
  target: Float64Array;
  starts: Int32Array;
  rows: Int32Array;
  coefficients: Float64Array;
  /** For each row, the first row that shares a column with it. */
  firstNeighbour: Int32Array;
}

/** Each inequality row gets a column of its own, which carries its bounds. */
export function standardForm(program: ScaledProgram): StandardForm {
  const { rowLower, rowUpper, columns } = program;
  const ranged = Array.from(rowLower.keys()).filter((row) => rowLower[row] < rowUpper[row]);
  const extended = (own: Float64Array, ofRows?: Float64Array): Float64Array => {
    const all = new Float64Array(own.length + ranged.length);
    all.set(own);
    if (ofRows) ranged.forEach((row, i) => (all[own.length + i] = ofRows[row]));
    return all;
  };
  const width = program.cost.length;
  const starts = new Int32Array(width + ranged.length + 1).fill(1, width + 1);
  for (const column of columns) starts[column + 1] += 1;
  for (let j = 1; j < starts.length; j++) starts[j] += starts[j - 1];
  const rows = new Int32Array(columns.length + ranged.length);
  const coefficients = new Float64Array(rows.length).fill(-1);
  rows.set(ranged, columns.length);
  const next = starts.slice();
  const firstNeighbour = Int32Array.from(rowLower.keys());
  for (let row = 0; row < rowLower.length; row++) {
    for (let at = program.starts[row]; at < program.starts[row + 1]; at++) {
      const column = columns[at];
      rows[next[column]] = row;
      coefficients[next[column]++] = program.coefficients[at];
      firstNeighbour[row] = Math.min(firstNeighbour[row], rows[starts[column]]);
    }
  }
  return {
    lower: extended(program.lower, rowLower),
    upper: extended(program.upper, rowUpper),
    cost: extended(program.cost),
    quadraticCost: extended(program.quadraticCost),
    target: rowLower.map((lower, row) => (lower < rowUpper[row] ? 0 : lower)),
    starts,
    rows,
    coefficients,
    firstNeighbour,
  };
}
