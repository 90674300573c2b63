import type { Bounds } from '@gridhull/contracts';
import type { MarginalCosts } from './marginal-costs';
import { Ranks, recordSweep, ReplayedCurve } from './recorded-sweep';
import { slackOf, type Store } from './stored-curve';

export interface StorageHull {
  change: Bounds<Float64Array>;
  stored: Bounds<Float64Array>;
}

type RankCurve = (rank: number) => number;
const NOTHING: RankCurve = () => 0;

/** The value of `wanted` at the μ where past + present + future = 0. All three are straight between ranks. */
function meet(
  ranks: Ranks,
  past: ReplayedCurve,
  present: RankCurve,
  future: ReplayedCurve,
  wanted: RankCurve,
): number {
  const { count, value, tieLength } = ranks;
  let below = 0;
  let slope = 0;
  let tieSlope = 0;
  let offset = past.bottom + future.bottom;
  for (let stride = 1 << (31 - Math.clz32(count)); stride > 0; stride >>= 1) {
    const rank = below + stride;
    if (rank >= count) continue;
    const nextSlope = slope + past.sums[3 * rank] + future.sums[3 * rank];
    const nextTieSlope = tieSlope + past.sums[3 * rank + 1] + future.sums[3 * rank + 1];
    const nextOffset = offset - past.sums[3 * rank + 2] - future.sums[3 * rank + 2];
    if (nextOffset + nextSlope * value[rank] + nextTieSlope * tieLength[rank] + present(rank) >= 0) continue;
    below = rank;
    slope = nextSlope;
    tieSlope = nextTieSlope;
    offset = nextOffset;
  }
  const above = Math.min(below + 1, count - 1);
  const lacking = -(past.at(below) + present(below) + future.at(below));
  const spare = past.at(above) + present(above) + future.at(above);
  if (lacking <= 0) return wanted(below);
  if (spare <= 0) return wanted(above);
  return (wanted(below) * spare + wanted(above) * lacking) / (lacking + spare);
}

/**
 * The exact bands of the change and of the stored energy over every mix of steps between `low` and `high`
 * demand (Theorem 4 of the interval QP paper). Each edge is optimal for one corner of the box, and each corner
 * is one meeting of a forward sweep with a backward one, so four sweeps replace the paper's 4n solves.
 */
export function storageHull(low: MarginalCosts, high: MarginalCosts, store: Store): StorageHull {
  const { steps } = low;
  const sweeps = [low, high].flatMap((costs) => [
    recordSweep(costs, store, 'forward'),
    recordSweep(costs, store, 'backward'),
  ]);
  const ranks = new Ranks(sweeps);
  const [lowPast, lowFuture, highPast, highFuture] = sweeps.map(
    (sweep, index) => new ReplayedCurve(sweep, ranks, ranks.ofBend[index]),
  );
  const slack = slackOf(store);
  const band = (): Bounds<Float64Array> => ({
    lower: new Float64Array(steps),
    upper: new Float64Array(steps),
  });
  const hull = { change: band(), stored: band() };

  const changeBetween = (
    past: ReplayedCurve,
    costs: MarginalCosts,
    step: number,
    future: ReplayedCurve,
  ): number => {
    const response: RankCurve = (rank) => costs.response(step, ranks.value[rank], ranks.tie[rank], slack);
    return meet(ranks, past, response, future, response);
  };
  const storedBetween = (past: ReplayedCurve, future: ReplayedCurve): number => {
    const stored = meet(ranks, past, NOTHING, future, (rank) => past.at(rank));
    return Math.min(store.most, Math.max(store.least, stored));
  };

  lowPast.moveTo(0);
  highPast.moveTo(0);
  for (let step = 0; step < steps; step++) {
    lowFuture.moveTo(step + 1);
    highFuture.moveTo(step + 1);
    hull.change.lower[step] = changeBetween(lowPast, high, step, lowFuture);
    hull.change.upper[step] = changeBetween(highPast, low, step, highFuture);
    lowPast.moveTo(step + 1);
    highPast.moveTo(step + 1);
    hull.stored.lower[step] = storedBetween(highPast, lowFuture);
    hull.stored.upper[step] = storedBetween(lowPast, highFuture);
  }
  return hull;
}
