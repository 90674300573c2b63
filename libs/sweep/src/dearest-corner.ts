import type { Bounds } from '@gridhull/contracts';

/** The search plans no more than this many steps in all. */
const MOST_STEPS = 1_000_000;

/** The PV of a step that is dear for having too little demand. PV that can be curtailed never costs anything. */
export const unwantedPv = ({ lower, upper }: Bounds<Float64Array>, curtailment: boolean): Float64Array =>
  curtailment ? upper.map((most, step) => Math.min(most, Math.max(0, lower[step]))) : upper;

/**
 * The highest least cost over a band. That cost is convex, so a corner has it, and supermodular, since each step's price
 * rises with every step's demand. So a step that adds cost at the lightest corner left belongs heavy, and one that
 * does not at the heaviest belongs light. Steps that this leaves open are branched on.
 */
export function dearestCorner(
  isOpen: boolean[],
  costAt: (isHeavy: boolean[]) => number,
): { cost: number; isHeavy: boolean[]; exact: boolean } {
  const best = { cost: -Infinity, isHeavy: isOpen };
  let budget = MOST_STEPS / isOpen.length;
  const visit = (isHeavy: boolean[]): number => {
    const cost = costAt(isHeavy);
    if (cost > best.cost) Object.assign(best, { cost, isHeavy });
    budget -= 1;
    return cost;
  };
  const boxes = [{ lightest: isOpen.map((open) => !open), heaviest: isOpen.map(() => true) }];
  for (let box = boxes.pop(); box; box = boxes.pop()) {
    let { lightest, heaviest } = box;
    let [lightCost, heavyCost] = [visit(lightest), visit(heaviest)];
    const open: number[] = [];
    let hasSettled = false;
    for (let step = 0; step < isOpen.length; step++) {
      if (lightest[step] === heaviest[step]) continue;
      if (budget <= 0) return { ...best, exact: false };
      const raised = visit(lightest.with(step, true));
      const lowered = raised >= lightCost ? -Infinity : visit(heaviest.with(step, false));
      if (raised >= lightCost) [lightest, lightCost, hasSettled] = [lightest.with(step, true), raised, true];
      else if (lowered >= heavyCost)
        [heaviest, heavyCost, hasSettled] = [heaviest.with(step, false), lowered, true];
      else open.push(step);
    }
    if (open.length === 0) continue;
    if (hasSettled) boxes.push({ lightest, heaviest });
    else
      boxes.push(
        { lightest: lightest.with(open[0], true), heaviest },
        { lightest, heaviest: heaviest.with(open[0], false) },
      );
  }
  return { ...best, exact: true };
}
