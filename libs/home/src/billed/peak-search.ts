import { hingedCost, type PeakCharge, peakOf } from '@gridhull/tariffs';
import { homeShortfall } from '../feasibility';
import { planHome } from '../plan';
import type { HomePlan, HomeProblem } from '../problem';

const MOST_SOLVES = 200;

/**
 * Branch and bound on the height of one charged peak, with the exact planner under that cap. A higher cap never costs
 * more energy, so the peaks from a to b cost at least the energy under b plus the charge on a.
 * Hands every plan to `offer`, and gives a lower bound.
 */
export function searchPeak(home: HomeProblem, peak: PeakCharge, offer: (plan: HomePlan) => void): number {
  const spanBelow = (from: number, cap: number): { from: number; to: number; energy: number }[] => {
    const importCaps = new Float64Array(home.load.length).fill(Infinity);
    for (const step of peak.steps) importCaps[step] = cap;
    const capped = { ...home, importCaps };
    if (homeShortfall(capped)) return [];
    const plan = planHome(capped);
    offer(plan);
    return [{ from, to: Math.max(from, peakOf(peak, plan)), energy: plan.cost - (plan.gap ?? Infinity) }];
  };
  const boundOf = ({ from, energy }: { from: number; energy: number }): number =>
    energy + hingedCost(peak.hinges, from);
  const spans = spanBelow(peak.reached, Infinity);
  for (let solves = 1; solves < MOST_SOLVES && spans[0].to > spans[0].from; solves++) {
    const middle = (spans[0].from + spans[0].to) / 2;
    spans.push(...spanBelow(spans[0].from, middle));
    spans[0].from = middle;
    spans.sort((a, b) => boundOf(a) - boundOf(b));
  }
  return boundOf(spans[0]);
}
