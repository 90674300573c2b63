import { seededRandom } from '@gridhull/series';
import { Lu } from '../dense';
import type { Form } from './problem';
import type { ScaledProblem } from './scaling';

/** Shares of the terms' size below which an entry, a whole guard, or a pivot is rounding noise. */
const NOISE = 1e-12;
const VANISHING = 1e-11;
const NO_PIVOT = 1e-10;

/** Weights the rows that hold, so that they are eliminated first and a large cost cannot blur the x that they fix. */
const PRIORITY = 1024;

export interface Equality {
  row: number[];
  target: Form;
}

function largestOf(values: Float64Array, from: number, to: number, stride: number): number {
  let most = 0;
  for (let at = from; at < to; at += stride) most = Math.max(most, Math.abs(values[at]));
  return most;
}

/**
 * The optimality conditions (3) solved for one working set of independent rows, from the data, so that no error builds
 * up along a walk. Each row of A has a guard that must not be negative: its multiplier if it is in the set, or else its slack.
 *
 * Forms here have one more entry, the factor of an infinitesimal ε by which every slack and multiplier is relaxed at
 * random. That breaks all ties, so that exactly one working set is optimal at almost every parameter.
 */
export class Basis {
  readonly width: number;
  /** Forms of x, of the equalities' multipliers, and of the working rows' multipliers. */
  readonly solution: Float64Array;
  readonly guards: Float64Array;
  /** The length of each guard's slope. */
  readonly slopes: Float64Array;
  /** Filled by `findRates`. */
  readonly rates: Float64Array;
  working: number[] = [];
  /** Each row's place in `solution`, or −1 outside the working set. */
  readonly places: Int32Array;
  private readonly variables: number;
  private readonly lu: Lu;
  private readonly Q: Float64Array;
  /** The rows of A, then the equalities; and their right-hand sides. */
  private readonly rows: Float64Array;
  private readonly sides: Float64Array;
  private readonly descent: Float64Array;
  private readonly response: Float64Array;
  private readonly sizes: Float64Array;
  private size = 0;

  constructor(
    { Q, A, cost, bounds, parameters }: ScaledProblem,
    readonly equalities: Equality[],
  ) {
    const random = seededRandom(1);
    const relaxation = A.map(() => 1 + random());
    const capacity = 2 * Q.length;
    this.variables = Q.length;
    this.width = parameters + 2;
    this.Q = Float64Array.from(Q.flat());
    this.rows = Float64Array.from([...A, ...equalities.map(({ row }) => row)].flat());
    this.sides = Float64Array.from(
      [
        ...bounds.map((form) => [...form, 1 + random()]),
        ...equalities.map(({ target }) => [...target, 0]),
      ].flat(),
    );
    this.descent = Float64Array.from(
      cost.flatMap((form, j) => [
        ...form.map((entry) => -entry),
        A.reduce((sum, row, i) => sum + row[j] * relaxation[i], 0),
      ]),
    );
    this.lu = new Lu(capacity);
    this.solution = new Float64Array(capacity * this.width);
    this.response = new Float64Array(capacity);
    this.guards = new Float64Array(A.length * this.width);
    this.slopes = new Float64Array(A.length);
    this.rates = new Float64Array(A.length);
    this.places = new Int32Array(A.length);
    this.sizes = new Float64Array(2 * this.width);
  }

  /** False where the conditions have no single solution. */
  load(working: number[]): boolean {
    const { variables, width, rows, sides, solution, places, Q } = this;
    const { entries } = this.lu;
    const first = variables + this.equalities.length;
    const size = first + working.length;
    if (size > 2 * variables) return false;
    this.size = size;
    this.working = working;
    places.fill(-1);
    entries.fill(0, 0, size * size);
    solution.set(this.descent);
    for (let i = 0; i < variables; i++) {
      for (let j = 0; j < variables; j++) entries[i * size + j] = Q[i * variables + j];
    }
    for (let place = variables; place < size; place++) {
      const row = place < first ? places.length + place - variables : working[place - first];
      if (place >= first) places[row] = place;
      for (let j = 0; j < variables; j++) {
        entries[j * size + place] = rows[row * variables + j];
        entries[place * size + j] = PRIORITY * rows[row * variables + j];
      }
      for (let k = 0; k < width; k++) solution[place * width + k] = PRIORITY * sides[row * width + k];
    }
    if (!this.lu.factor(size)) return false;
    this.lu.solve(solution, width);
    this.findGuards();
    return true;
  }

  /** Whether a row's guard is zero for all parameters. */
  vanishes(row: number): boolean {
    return this.slopes[row] === 0 && this.guards[(row + 1) * this.width - 2] === 0;
  }

  /**
   * How fast the guard of `row` rises as each other row enters or leaves the working set.
   * True where `row` can do so on its own, and false where it must change places with another.
   */
  findRates(row: number): boolean {
    const { variables, size, rows, response, places, rates, Q } = this;
    const isWorking = places[row] >= 0;
    response.fill(0);
    if (isWorking) response[places[row]] = PRIORITY;
    else for (let j = 0; j < variables; j++) response[j] = rows[row * variables + j];
    this.lu.solve(response, 1);
    const scale = isWorking
      ? largestOf(response, 0, variables, 1)
      : Math.max(1, largestOf(response, variables, size, 1));
    for (let i = 0; i < variables; i++) {
      let bend = 0;
      for (let j = 0; j < variables; j++) bend += Q[i * variables + j] * response[j];
      if (Math.abs(bend) > NO_PIVOT * scale) return true;
    }
    for (let other = 0; other < rates.length; other++) {
      let rate = 0;
      if (!isWorking && places[other] >= 0) rate = response[places[other]];
      if (isWorking && places[other] < 0) {
        for (let j = 0; j < variables; j++) rate -= rows[other * variables + j] * response[j];
      }
      rates[other] = rate > NO_PIVOT * scale ? rate : 0;
    }
    return false;
  }

  private findGuards(): void {
    const { variables, width, size, rows, sides, solution, places, guards, slopes, sizes } = this;
    for (let k = 0; k < width; k++) {
      sizes[k] = largestOf(solution, k, variables * width, width);
      sizes[width + k] = Math.max(
        largestOf(solution, variables * width + k, size * width, width),
        largestOf(this.descent, k, variables * width, width),
      );
    }
    for (let row = 0; row < places.length; row++) {
      const place = places[row];
      const at = row * width;
      let square = 0;
      let terms = 0;
      for (let k = 0; k < width; k++) {
        let entry = place < 0 ? sides[at + k] : solution[place * width + k];
        for (let j = 0; place < 0 && j < variables; j++)
          entry -= rows[row * variables + j] * solution[j * width + k];
        const scale = place < 0 ? sizes[k] + Math.abs(sides[at + k]) : sizes[width + k];
        if (Math.abs(entry) <= NOISE * scale) entry = 0;
        guards[at + k] = entry;
        if (k < width - 2) square += entry * entry;
        if (k < width - 1) terms = Math.max(terms, scale);
      }
      slopes[row] = Math.sqrt(square);
      if (slopes[row] + Math.abs(guards[at + width - 2]) > VANISHING * terms) continue;
      slopes[row] = 0;
      guards.fill(0, at, at + width - 1);
    }
  }
}

/** A sorted working set, with `row` put in or taken out. */
export function toggled(working: number[], row: number): number[] {
  const result: number[] = [];
  let at = 0;
  while (at < working.length && working[at] < row) result.push(working[at++]);
  if (working[at] === row) at++;
  else result.push(row);
  while (at < working.length) result.push(working[at++]);
  return result;
}
