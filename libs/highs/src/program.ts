/** A column's index in its program. */
export type Variable = number;
export type Terms = [Variable, number][];

export interface VariableSpec {
  lower?: number;
  upper?: number;
  /** The objective gains `cost·x + quadraticCost·x²`. */
  cost?: number;
  quadraticCost?: number;
  integer?: boolean;
  /** A typical magnitude, by which the column is scaled. The larger finite bound by default. */
  size?: number;
}

/** A sparse program with a separable convex objective, to be minimised. */
export class Program {
  readonly lower: number[] = [];
  readonly upper: number[] = [];
  readonly cost: number[] = [];
  readonly quadraticCost: number[] = [];
  readonly integer: boolean[] = [];
  readonly size: number[] = [];
  readonly rowLower: number[] = [];
  readonly rowUpper: number[] = [];
  /** The matrix by rows: row i owns the entries from `starts[i]` up to `starts[i + 1]`. */
  readonly starts: number[] = [0];
  readonly columns: number[] = [];
  readonly coefficients: number[] = [];

  variable({
    lower = 0,
    upper = Infinity,
    cost = 0,
    quadraticCost = 0,
    integer = false,
    size,
  }: VariableSpec): Variable {
    if (quadraticCost < 0) throw new RangeError('a quadratic cost must not be negative');
    const bounds = [lower, upper].filter(Number.isFinite).map(Math.abs);
    this.lower.push(lower);
    this.upper.push(upper);
    this.cost.push(cost);
    this.quadraticCost.push(quadraticCost);
    this.integer.push(integer);
    return this.size.push(integer ? 1 : (size ?? Math.max(0, ...bounds)) || 1) - 1;
  }

  /** Adds `lower ≤ Σ coefficient·variable ≤ upper`, in which no variable may repeat, and gives the row's index. */
  constrain(lower: number, terms: Terms, upper: number): number {
    for (const [variable, coefficient] of terms) {
      if (coefficient === 0) continue;
      this.columns.push(variable);
      this.coefficients.push(coefficient);
    }
    this.starts.push(this.columns.length);
    this.rowLower.push(lower);
    return this.rowUpper.push(upper) - 1;
  }

  equate(terms: Terms, value: number): number {
    return this.constrain(value, terms, value);
  }

  objectiveAt(values: ArrayLike<number>): number {
    return this.cost.reduce(
      (sum, cost, j) => sum + (cost + this.quadraticCost[j] * values[j]) * values[j],
      0,
    );
  }
}

/** Lets at most one of two bounded variables be positive. */
export function forbidBoth(program: Program, first: Variable, second: Variable): void {
  const [most, mostOther] = [program.upper[first], program.upper[second]];
  if (most === 0 || mostOther === 0) return;
  const isFirst = program.variable({ upper: 1, integer: true });
  program.constrain(
    -Infinity,
    [
      [first, 1],
      [isFirst, -most],
    ],
    0,
  );
  program.constrain(
    -Infinity,
    [
      [second, 1],
      [isFirst, mostOther],
    ],
    mostOther,
  );
}
