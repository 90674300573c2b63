import type { ScaledProgram } from './scaling';

/** How far a level and its multiplier are from feasibility and from complementary slackness. */
function slacknessError(lower: number, level: number, upper: number, multiplier: number): number {
  const room = multiplier > 0 ? level - lower : upper - level;
  return Math.max(lower - level, level - upper, Math.min(Math.abs(multiplier), room));
}

/** The largest violation of the Karush-Kuhn-Tucker conditions; 0 at an optimum. */
export function optimalityError(
  program: ScaledProgram,
  values: Float64Array,
  rowDuals: Float64Array,
): number {
  const { starts, columns, coefficients } = program;
  const reducedCost = program.cost.map((cost, j) => cost + 2 * program.quadraticCost[j] * values[j]);
  let error = 0;
  rowDuals.forEach((dual, row) => {
    let level = 0;
    for (let at = starts[row]; at < starts[row + 1]; at++) {
      level += coefficients[at] * values[columns[at]];
      reducedCost[columns[at]] -= coefficients[at] * dual;
    }
    error = Math.max(error, slacknessError(program.rowLower[row], level, program.rowUpper[row], dual));
  });
  return reducedCost.reduce(
    (worst, cost, j) => Math.max(worst, slacknessError(program.lower[j], values[j], program.upper[j], cost)),
    error,
  );
}
