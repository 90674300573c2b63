import type { Generator } from '@gridhull/contracts';

/** A point of the fleet's supply curve. At a price where constant-cost units start, `isAbove` has them in full. */
interface Corner {
  price: number;
  isAbove: boolean;
  total: number;
}

/** The cheapest way to make any total output: every generator that is free to move runs at one marginal cost. */
export class MeritOrder {
  /** In rising order of both price and total. */
  readonly corners: Corner[] = [];
  /** The corner at price 0: all output below it pays for itself, or must run. */
  readonly free: number;
  private readonly most: number[];

  /** Generators without a limit are followed as far as an output of `enough`. */
  constructor(
    private readonly generators: Generator[],
    enough: number,
  ) {
    // Ranges set the shares of equal constant costs, so all units without a limit get the same range.
    this.most = generators.map(({ min, max }) => max ?? min + enough);
    const prices = generators.flatMap((generator, i) => [
      marginalCost(generator, generator.min),
      marginalCost(generator, this.most[i]),
    ]);
    for (const price of new Set([0, ...prices].sort((a, b) => a - b))) {
      for (const isAbove of [false, true]) {
        const total = generators.reduce((sum, _, i) => sum + this.outputAt(i, { price, isAbove }), 0);
        this.corners.push({ price, isAbove, total });
      }
    }
    this.free = this.corners.findIndex(({ price }) => price === 0);
  }

  /** The least and the most marginal cost that fit an output; `near` is the output's rounding error. */
  priceRange(total: number, near: number): [number, number] {
    const priceAt = (output: number, outside: number): number => {
      const index = this.cornerBelow(output);
      const [from, to] = [this.corners[index], this.corners[index + 1]];
      if (!(from.total < output && output <= to.total)) return outside;
      return from.price + ((to.price - from.price) * (total - from.total)) / (to.total - from.total);
    };
    return [priceAt(total - near, -Infinity), priceAt(total + near, Infinity)];
  }

  /** The index of the last corner below `total`, or of the first corner. */
  cornerBelow(total: number): number {
    let [below, above] = [0, this.corners.length - 1];
    while (above - below > 1) {
      const middle = (below + above) >> 1;
      if (this.corners[middle].total < total) below = middle;
      else above = middle;
    }
    return below;
  }

  /** Each generator's output. */
  share(total: number): number[] {
    const index = this.cornerBelow(total);
    const [from, to] = [this.corners[index], this.corners[index + 1]];
    const part =
      to.total > from.total ? Math.min(1, Math.max(0, (total - from.total) / (to.total - from.total))) : 0;
    return this.generators.map((_, i) => {
      const start = this.outputAt(i, from);
      return start + part * (this.outputAt(i, to) - start);
    });
  }

  private outputAt(i: number, { price, isAbove }: Omit<Corner, 'total'>): number {
    const generator = this.generators[i];
    const { min } = generator;
    const first = marginalCost(generator, min);
    const last = marginalCost(generator, this.most[i]);
    if (first === last && price === first) return isAbove && !this.yieldsAt(generator) ? this.most[i] : min;
    if (price <= first) return min;
    return price >= last ? this.most[i] : min + ((this.most[i] - min) * (price - first)) / (last - first);
  }

  /** Beside an unlimited unit of the same constant cost, a limited one has no share. */
  private yieldsAt({ max, linearCost }: Generator): boolean {
    const isRival = (other: Generator): boolean =>
      other.max === undefined && other.quadraticCost === 0 && other.linearCost === linearCost;
    return max !== undefined && this.generators.some(isRival);
  }
}

const marginalCost = ({ linearCost, quadraticCost }: Generator, output: number): number =>
  linearCost + 2 * quadraticCost * output;

/** The cost an hour. */
export const fuelCost = ({ linearCost, quadraticCost }: Generator, output: number): number =>
  (linearCost + quadraticCost * output) * output;
