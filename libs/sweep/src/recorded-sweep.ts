import { BEND, SLOPE, TIE, TIE_SLOPE, VALUE } from './bends';
import type { MarginalCosts } from './marginal-costs';
import { type Store, StoredCurve } from './stored-curve';
import { orderOf } from './order';

/** A sweep with its curve at every boundary between steps; boundary t comes before step t. */
export interface RecordedSweep {
  fields: Float64Array;
  history: number[];
  /** How much of the history had happened at each boundary. */
  progress: Int32Array;
  bottom: Float64Array;
}

/**
 * Forward, the curve is the energy that the past leaves. Backward, it is minus the energy that the future wants,
 * which obeys the same recursion. A plan is optimal where the two add up to zero.
 */
export function recordSweep(
  costs: MarginalCosts,
  store: Store,
  direction: 'forward' | 'backward',
): RecordedSweep {
  const { steps } = costs;
  const isForward = direction === 'forward';
  const curve = new StoredCurve(isForward ? store.initial : -store.finalLeast, store, true);
  const history = curve.bends.history ?? [];
  const progress = new Int32Array(steps + 1);
  const bottom = new Float64Array(steps + 1);
  if (!isForward) curve.addSlack();
  for (let done = 0; done <= steps; done++) {
    const boundary = isForward ? done : steps - done;
    if (done > 0) curve.addStep(costs, isForward ? boundary - 1 : boundary, -Infinity, Infinity);
    curve.raiseTo(isForward ? store.least : -store.most);
    curve.lowerTo(isForward ? store.most : -store.least);
    progress[boundary] = history.length;
    bottom[boundary] = curve.bottom;
  }
  return { fields: curve.bends.fields, history, progress, bottom };
}

/** The distinct places of the bends of several sweeps, in rising order. */
export class Ranks {
  readonly value: Float64Array;
  readonly tie: Float64Array;
  /** The length of tie axis passed so far. With `value`, it makes every curve a sum of hinges. */
  readonly tieLength: Float64Array;
  readonly count: number;
  /** For each sweep, the rank of bend `id` at `id / BEND`. */
  readonly ofBend: Int32Array[];

  constructor(sweeps: RecordedSweep[]) {
    const counts = sweeps.map(({ history }) => history.reduce((count, id) => count + Number(id >= 0), 0));
    const total = counts.reduce((sum, count) => sum + count, 0);
    const values = new Float64Array(total);
    const ties = new Float64Array(total);
    const ranks = new Int32Array(total);
    let at = 0;
    this.ofBend = sweeps.map(({ fields }, index) => {
      for (let bend = 0; bend < counts[index]; bend++, at++) {
        values[at] = fields[bend * BEND + VALUE];
        ties[at] = fields[bend * BEND + TIE];
      }
      return ranks.subarray(at - counts[index], at);
    });
    const order = orderOf(values, ties);

    const value = (this.value = new Float64Array(total + 1));
    const tie = (this.tie = new Float64Array(total + 1));
    const tieLength = (this.tieLength = new Float64Array(total + 1));
    let rank = -1;
    for (const bend of order) {
      const sameValue = rank >= 0 && values[bend] === value[rank];
      if (!sameValue || ties[bend] !== tie[rank]) {
        rank += 1;
        value[rank] = values[bend];
        tie[rank] = ties[bend];
        if (rank > 0) tieLength[rank] = tieLength[rank - 1] + (sameValue ? tie[rank] - tie[rank - 1] : 0);
      }
      ranks[bend] = rank;
    }
    this.count = Math.max(1, rank + 1);
  }
}

/** Replays a recorded sweep into a Fenwick tree over the ranks, to evaluate its curve anywhere in O(log n). */
export class ReplayedCurve {
  /** For each node, the sums of the hinges' slopes, tie slopes and moments. */
  readonly sums: Float64Array;
  bottom = 0;
  private done = 0;

  constructor(
    private readonly sweep: RecordedSweep,
    private readonly ranks: Ranks,
    private readonly rankOf: Int32Array,
  ) {
    this.sums = new Float64Array(3 * (ranks.count + 1));
  }

  moveTo(boundary: number): void {
    const { history, progress, bottom } = this.sweep;
    while (this.done < progress[boundary]) this.apply(history[this.done++]);
    while (this.done > progress[boundary]) this.apply(~history[--this.done]);
    this.bottom = bottom[boundary];
  }

  at(rank: number): number {
    const { sums, ranks } = this;
    let level = this.bottom;
    for (let node = rank; node > 0; node &= node - 1) {
      level +=
        sums[3 * node] * ranks.value[rank] + sums[3 * node + 1] * ranks.tieLength[rank] - sums[3 * node + 2];
    }
    return level;
  }

  private apply(event: number): void {
    const { sums, ranks } = this;
    const id = event < 0 ? ~event : event;
    const sign = event < 0 ? -1 : 1;
    const rank = this.rankOf[id / BEND];
    const slope = sign * this.sweep.fields[id + SLOPE];
    const tieSlope = sign * this.sweep.fields[id + TIE_SLOPE];
    const moment = slope * ranks.value[rank] + tieSlope * ranks.tieLength[rank];
    for (let node = rank + 1; node <= ranks.count; node += node & -node) {
      sums[3 * node] += slope;
      sums[3 * node + 1] += tieSlope;
      sums[3 * node + 2] += moment;
    }
  }
}
