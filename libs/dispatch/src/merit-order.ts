import type { Unit } from './unit';

/** A point of the fleet's supply curve. At a price where constant-cost blocks start, `isAbove` has them in full. */
interface Corner {
  price: number;
  isAbove: boolean;
  total: number;
}

/** Output of one unit above its minimum, over which the marginal cost runs straight from `first` to `last`. */
interface Block {
  unit: number;
  size: number;
  first: number;
  last: number;
}

/** A marginal cost that rises by less than this share is constant. */
const LEVEL_SHARE = 1e-9;

/** Ranges set the shares of equal constant costs: blocks without end all get `enough`, and leave none to others. */
function blocksOf(units: Unit[], step: number, enough: number): Block[] {
  const blocks = units.flatMap(({ stretches, min, max }, unit) =>
    stretches.flatMap(({ from, to, price, slope }) => {
      const start = Math.max(from, min[step]);
      const length = Math.min(to, max[step]) - start;
      const size = length === Infinity ? enough : length;
      const first = price + slope * (start - from);
      const last = slope * size > LEVEL_SHARE * Math.abs(first) ? first + slope * size : first;
      return size > 0 ? [{ unit, size, first, last, isEndless: length === Infinity }] : [];
    }),
  );
  const endless = new Set(
    blocks.filter(({ first, last, isEndless }) => isEndless && first === last).map(({ first }) => first),
  );
  return blocks.filter(({ first, last, isEndless }) => isEndless || first < last || !endless.has(first));
}

function cornersOf(blocks: Block[], mustRun: number): Corner[] {
  const changes = new Map([[0, { jump: 0, slope: 0, sloping: 0 }]]);
  const change = (price: number, jump: number, slope: number): void => {
    const known = changes.get(price) ?? { jump: 0, slope: 0, sloping: 0 };
    changes.set(price, {
      jump: known.jump + jump,
      slope: known.slope + slope,
      sloping: known.sloping + Math.sign(slope),
    });
  };
  for (const { size, first, last } of blocks) {
    if (first === last) change(first, size, 0);
    else
      for (const [price, sign] of [
        [first, 1],
        [last, -1],
      ])
        change(price, 0, (sign * size) / (last - first));
  }
  const corners: Corner[] = [];
  let [total, slope, sloping, before] = [mustRun, 0, 0, 0];
  for (const [price, next] of [...changes].sort((a, b) => a[0] - b[0])) {
    total += slope * (price - before);
    corners.push({ price, isAbove: false, total }, { price, isAbove: true, total: (total += next.jump) });
    sloping += next.sloping;
    slope = sloping === 0 ? 0 : slope + next.slope;
    before = price;
  }
  return corners;
}

function outputAt({ size, first, last }: Block, { price, isAbove }: Corner): number {
  if (price > last || (price === last && (isAbove || first < last))) return size;
  return price <= first ? 0 : (size * (price - first)) / (last - first);
}

/** The cheapest way to make any total output in one step: every unit that is free to move runs at one marginal cost. */
export class MeritOrder {
  /** In rising order of both price and total. */
  readonly corners: Corner[];
  /** The corner at price 0: all output below it pays for itself, or must run. */
  readonly free: number;
  private readonly blocks: Block[];
  private readonly mustRun: number[];

  /** Units without a limit are followed as far as an output of `enough`. */
  constructor(units: Unit[], step: number, enough: number) {
    this.mustRun = units.map(({ min }) => min[step]);
    this.blocks = blocksOf(units, step, enough);
    this.corners = cornersOf(
      this.blocks,
      this.mustRun.reduce((sum, output) => sum + output, 0),
    );
    this.free = this.corners.findIndex(({ price }) => price === 0);
  }

  /** The least and the most marginal cost that fit an output; `near` is the output's rounding error. */
  priceRange(total: number, near: number): [number, number] {
    const priceAt = (output: number, outside: number): number => {
      const [from, to] = this.cornersAround(output);
      if (!(from.total < output && output <= to.total)) return outside;
      return from.price + ((to.price - from.price) * (total - from.total)) / (to.total - from.total);
    };
    return [priceAt(total - near, -Infinity), priceAt(total + near, Infinity)];
  }

  /** Each unit's output. */
  share(total: number): number[] {
    const [from, to] = this.cornersAround(total);
    const part =
      to.total > from.total
        ? Math.min(1, Math.max(0, (total - from.total) / (to.total - from.total)))
        : Number(total > from.total);
    const outputs = this.mustRun.slice();
    for (const block of this.blocks) {
      const start = outputAt(block, from);
      outputs[block.unit] += start + part * (outputAt(block, to) - start);
    }
    return outputs;
  }

  private cornersAround(total: number): [Corner, Corner] {
    let below = 0;
    let above = this.corners.length - 1;
    while (above - below > 1) {
      const middle = (below + above) >> 1;
      if (this.corners[middle].total < total) below = middle;
      else above = middle;
    }
    return [this.corners[below], this.corners[above]];
  }
}
