import type { Program } from './program';

/** A program whose variables, rows and objective are all of size near 1. Powers of two keep it exact. */
export interface ScaledProgram {
  lower: Float64Array;
  upper: Float64Array;
  cost: Float64Array;
  quadraticCost: Float64Array;
  integer: Int32Array;
  rowLower: Float64Array;
  rowUpper: Float64Array;
  starts: Int32Array;
  columns: Int32Array;
  coefficients: Float64Array;
  /** An original quantity is its scaled one times these. */
  columnScale: Float64Array;
  rowScale: Float64Array;
  costScale: number;
}

const powerOfTwo = (size: number): number => (size > 0 ? 2 ** Math.round(Math.log2(size)) : 1);

export function scaled(program: Program): ScaledProgram {
  const { starts, columns } = program;
  const columnScale = Float64Array.from(program.size, powerOfTwo);
  const coefficients = Float64Array.from(
    program.coefficients,
    (entry, at) => entry * columnScale[columns[at]],
  );
  const rowScale = Float64Array.from(program.rowLower, (_, row) => {
    let largest = 0;
    for (let at = starts[row]; at < starts[row + 1]; at++)
      largest = Math.max(largest, Math.abs(coefficients[at]));
    return powerOfTwo(largest);
  });
  rowScale.forEach((scale, row) => {
    for (let at = starts[row]; at < starts[row + 1]; at++) coefficients[at] /= scale;
  });
  // The median, so that one large charge does not push every other cost below the solver's tolerance.
  const costs = columnScale
    .map((scale, j) => Math.abs(program.cost[j]) * scale + program.quadraticCost[j] * scale * scale)
    .filter((cost) => cost > 0)
    .sort();
  const costScale = powerOfTwo(costs[costs.length >> 1] ?? 1);
  return {
    lower: columnScale.map((scale, j) => program.lower[j] / scale),
    upper: columnScale.map((scale, j) => program.upper[j] / scale),
    cost: columnScale.map((scale, j) => (program.cost[j] * scale) / costScale),
    quadraticCost: columnScale.map((scale, j) => (program.quadraticCost[j] * scale * scale) / costScale),
    integer: Int32Array.from(program.integer, Number),
    rowLower: rowScale.map((scale, row) => program.rowLower[row] / scale),
    rowUpper: rowScale.map((scale, row) => program.rowUpper[row] / scale),
    starts: Int32Array.from(starts),
    columns: Int32Array.from(columns),
    coefficients,
    columnScale,
    rowScale,
    costScale,
  };
}
