import type { ScaledProgram } from './scaling';
import type { Answer } from './session';
import { Skyline } from './skyline';
import { type StandardForm, standardForm } from './standard-form';

const MOST_ITERATIONS = 60;
/** Multiplications in one factorisation, beyond which the rows are too entangled for this method. */
const MOST_WORK = 2e8;
const RESIDUAL = 1e-9;
const COMPLEMENTARITY = 1e-12;
const REGULARISATION = 1e-10;
const NARROWEST = 1e-12;

/** The finite bounds of the columns that can move. Each has room `sign·(x − bound) > 0` and a multiplier. */
class Barriers {
  readonly column: Int32Array;
  readonly sign: Float64Array;
  readonly room: Float64Array;
  readonly dual: Float64Array;
  readonly dualStep: Float64Array;
  /** What each product of room and multiplier should change by. */
  readonly wanted: Float64Array;

  constructor({ lower, upper }: StandardForm, x: Float64Array) {
    const moving = Array.from(x.keys()).filter((j) => upper[j] - lower[j] > NARROWEST);
    const [below, above] = [lower, upper].map((bound) => moving.filter((j) => Number.isFinite(bound[j])));
    this.column = Int32Array.from([...below, ...above]);
    this.sign = new Float64Array(this.column.length).fill(1).fill(-1, below.length);
    this.room = this.sign.map((sign, i) =>
      sign > 0 ? x[this.column[i]] - lower[this.column[i]] : upper[this.column[i]] - x[this.column[i]],
    );
    this.dual = this.room.map((room) => 1 / room);
    this.dualStep = new Float64Array(this.column.length);
    this.wanted = new Float64Array(this.column.length);
  }

  /** The mean product of room and multiplier after a step of this length. */
  meanProduct(step: Float64Array, length: number): number {
    const { column, sign, room, dual, dualStep } = this;
    let total = 0;
    for (let i = 0; i < room.length; i++)
      total += (room[i] + length * sign[i] * step[column[i]]) * (dual[i] + length * dualStep[i]);
    return total / Math.max(1, room.length);
  }

  /** Works out the multipliers' step, and gives the longest length that keeps everything positive. */
  follow(step: Float64Array): number {
    const { column, sign, room, dual, dualStep, wanted } = this;
    let inverse = 0;
    for (let i = 0; i < room.length; i++) {
      const roomStep = sign[i] * step[column[i]];
      dualStep[i] = (wanted[i] - dual[i] * roomStep) / room[i];
      inverse = Math.max(inverse, -roomStep / room[i], -dualStep[i] / dual[i]);
    }
    return 1 / inverse;
  }
}

/** Mehrotra's predictor and corrector on the normal equations, which are banded where rows are in time order. */
class InteriorPoint {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly barriers: Barriers;
  private readonly normal: Skyline;
  private readonly primalResidual: Float64Array;
  private readonly dualResidual: Float64Array;
  private readonly mobility: Float64Array;
  private readonly step: Float64Array;
  private readonly rowStep: Float64Array;

  constructor(private readonly form: StandardForm) {
    const { lower, upper, target } = form;
    this.x = lower.map((low, j) =>
      Number.isFinite(low) ? Math.min(low + 1, (low + upper[j]) / 2) : Math.min(0, upper[j] - 1),
    );
    this.barriers = new Barriers(form, this.x);
    this.normal = new Skyline(form.firstNeighbour);
    [this.y, this.primalResidual, this.rowStep] = [0, 1, 2].map(() => new Float64Array(target.length));
    [this.dualResidual, this.mobility, this.step] = [0, 1, 2].map(() => new Float64Array(lower.length));
  }

  /** Updates the residuals, and says whether the optimality conditions hold. */
  isOptimal(): boolean {
    const { x, y, barriers, primalResidual, dualResidual } = this;
    const { starts, rows, coefficients, cost, quadraticCost, lower, upper } = this.form;
    primalResidual.set(this.form.target);
    for (let j = 0; j < x.length; j++) {
      let gradient = cost[j] + 2 * quadraticCost[j] * x[j];
      for (let at = starts[j]; at < starts[j + 1]; at++) {
        primalResidual[rows[at]] -= coefficients[at] * x[j];
        gradient -= coefficients[at] * y[rows[at]];
      }
      dualResidual[j] = upper[j] - lower[j] > NARROWEST ? gradient : 0;
    }
    for (let i = 0; i < barriers.column.length; i++)
      dualResidual[barriers.column[i]] -= barriers.sign[i] * barriers.dual[i];
    const isSmall = (residual: number): boolean => Math.abs(residual) <= RESIDUAL;
    return (
      barriers.meanProduct(this.step, 0) <= COMPLEMENTARITY &&
      primalResidual.every(isSmall) &&
      dualResidual.every(isSmall)
    );
  }

  advance(): void {
    const { x, y, step, rowStep, barriers } = this;
    const { column, sign, room, dual, dualStep, wanted } = barriers;
    this.factorise();
    for (let i = 0; i < room.length; i++) wanted[i] = -room[i] * dual[i];
    const reach = Math.min(1, this.direction());
    const mean = barriers.meanProduct(step, 0);
    const target = Math.max(COMPLEMENTARITY / 10, mean * (barriers.meanProduct(step, reach) / mean) ** 3);
    for (let i = 0; i < room.length; i++)
      wanted[i] += target - reach * sign[i] * step[column[i]] * dualStep[i];
    const length = Math.min(1, 0.995 * this.direction());
    for (let j = 0; j < x.length; j++) x[j] += length * step[j];
    for (let row = 0; row < y.length; row++) y[row] += length * rowStep[row];
    for (let i = 0; i < room.length; i++) {
      room[i] += length * sign[i] * step[column[i]];
      dual[i] += length * dualStep[i];
    }
  }

  private factorise(): void {
    const { mobility, barriers } = this;
    const { starts, rows, coefficients, quadraticCost, lower, upper } = this.form;
    const { entries, offset } = this.normal;
    for (let j = 0; j < mobility.length; j++) mobility[j] = 2 * quadraticCost[j] + REGULARISATION;
    for (let i = 0; i < barriers.column.length; i++)
      mobility[barriers.column[i]] += barriers.dual[i] / barriers.room[i];
    entries.fill(0);
    for (let j = 0; j < mobility.length; j++) {
      mobility[j] = upper[j] - lower[j] > NARROWEST ? 1 / mobility[j] : 0;
      for (let at = starts[j]; at < starts[j + 1]; at++) {
        for (let other = starts[j]; other <= at; other++)
          entries[offset[rows[at]] + rows[other]] += mobility[j] * coefficients[at] * coefficients[other];
      }
    }
    this.normal.factorise();
  }

  /** Solves for Newton's step towards the wanted products, and gives the longest length it may take. */
  private direction(): number {
    const { step, rowStep, mobility, barriers } = this;
    const { starts, rows, coefficients } = this.form;
    for (let j = 0; j < step.length; j++) step[j] = -this.dualResidual[j];
    for (let i = 0; i < barriers.column.length; i++)
      step[barriers.column[i]] += (barriers.sign[i] * barriers.wanted[i]) / barriers.room[i];
    rowStep.set(this.primalResidual);
    for (let j = 0; j < step.length; j++) {
      for (let at = starts[j]; at < starts[j + 1]; at++)
        rowStep[rows[at]] -= coefficients[at] * mobility[j] * step[j];
    }
    this.normal.solve(rowStep);
    for (let j = 0; j < step.length; j++) {
      for (let at = starts[j]; at < starts[j + 1]; at++) step[j] += coefficients[at] * rowStep[rows[at]];
      step[j] *= mobility[j];
    }
    return barriers.follow(step);
  }
}

/** An answer only where the optimality conditions were met; it never claims that a program is infeasible. */
export function solveByInteriorPoint(program: ScaledProgram): Answer | undefined {
  const form = standardForm(program);
  if (form.firstNeighbour.reduce((work, first, row) => work + (row - first) ** 2, 0) > MOST_WORK)
    return undefined;
  const method = new InteriorPoint(form);
  for (let iteration = 0; !method.isOptimal(); iteration++) {
    if (iteration === MOST_ITERATIONS) return undefined;
    method.advance();
  }
  const values = program.cost.map((_, j) => Math.max(form.lower[j], Math.min(form.upper[j], method.x[j])));
  const objective = values.reduce(
    (sum, value, j) => sum + (program.cost[j] + program.quadraticCost[j] * value) * value,
    0,
  );
  return {
    status: 'optimal',
    values,
    rowDuals: method.y,
    bound: objective - COMPLEMENTARITY * method.barriers.room.length,
  };
}
