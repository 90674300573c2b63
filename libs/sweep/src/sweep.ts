import { zeros } from './buffers';
import type { MarginalCosts } from './marginal-costs';
import { slackOf, type Store, StoredCurve } from './stored-curve';

export interface StoragePlan {
  /** u: the change in stored energy in each step. */
  change: Float64Array;
  /** At each step's end. */
  stored: Float64Array;
  /** μ: the worth of a stored unit in each step. */
  value: Float64Array;
}

/** Each step's cuts: the floor's value and tie, then the ceiling's. */
const CUTS = 4;

function clip(curve: StoredCurve, least: number, most: number, cuts: Float64Array, at: number): void {
  curve.raiseTo(least);
  cuts[at] = curve.cutValue;
  cuts[at + 1] = curve.cutTie;
  curve.lowerTo(most);
  cuts[at + 2] = curve.cutValue;
  cuts[at + 3] = curve.cutTie;
}

/**
 * Minimises Σ f_t(u_t) with the stored energy kept inside `store`, exactly and in O(n log n). Among plans of
 * equal cost it gives the one with the least Σ u_t². The costs must be convex and the problem feasible.
 *
 * Forward, S_t = clip(S_{t−1} + u_t). Backward, μ_t is μ_{t+1} held between the two cuts of step t: it changes
 * only where the store is full or empty.
 */
export function sweep(costs: MarginalCosts, store: Store): StoragePlan {
  const { steps } = costs;
  const cuts = zeros(CUTS * (steps + 1));
  const curve = new StoredCurve(store.initial, store);
  for (let step = 0; step < steps; step++) {
    curve.addStep(costs, step, store.least, store.most);
    clip(curve, store.least, store.most, cuts, CUTS * step);
  }
  curve.addSlack();
  clip(curve, store.finalLeast, store.finalLeast, cuts, CUTS * steps);

  const plan = {
    change: zeros(steps),
    stored: zeros(steps),
    value: zeros(steps),
  };
  const slack = slackOf(store);
  let value = 0;
  let tie = 0;
  for (let step = steps; step >= 0; step--) {
    const at = CUTS * step;
    if ((value - cuts[at] || tie - cuts[at + 1]) < 0) {
      value = cuts[at];
      tie = cuts[at + 1];
    }
    if ((value - cuts[at + 2] || tie - cuts[at + 3]) > 0) {
      value = cuts[at + 2];
      tie = cuts[at + 3];
    }
    if (step === steps) continue;
    plan.value[step] = value;
    plan.change[step] = costs.response(step, value, tie, slack);
  }

  let stored = store.initial;
  for (let step = 0; step < steps; step++) {
    // The clamp only removes rounding, which would otherwise add up over a year.
    plan.stored[step] = stored = Math.min(store.most, Math.max(store.least, stored + plan.change[step]));
  }
  return plan;
}
