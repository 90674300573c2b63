import type { PeakCurve, PlanPiece } from '@gridhull/contracts';
import type { Pieces } from '@gridhull/sweep';
import { type BlockRegion, blockRegions } from './blocks';
import { boxOf, extentOf, type HomeFamily } from './family';
import { type Form, sum } from './form';
import { costQuadratic, planTerms, type Quadratic } from './formulas';
import { MOST_PLAN_STEPS } from './limit';
import type { CostPiece } from './merge';
import { peakCandidates, peakCurve } from './peak';
import { innerPoint } from './polygon';

interface Stretch extends Pick<BlockRegion, 'firstStep'> {
  cost: Quadratic;
  law?: BlockRegion['law'];
}

/** Breakpoints of different blocks closer than this share of the range are one. */
const SAME_PLACE = 1e-11;

function planOf(family: HomeFamily, active: Set<Stretch>): PlanPiece['terms'] {
  const inOrder = [...active].sort((a, b) => a.firstStep - b.firstStep);
  const joined = (part: 'batteryPower' | 'netImport'): Form[] =>
    inOrder.flatMap(({ law }) => law?.[part] ?? []);
  return planTerms(family, { batteryPower: joined('batteryPower'), netImport: joined('netImport') });
}

/** A curve's pieces in rising order, as the sum of its blocks' curves, and its peak import. */
export function curvePieces(family: HomeFamily): { pieces: CostPiece[]; peakImport: PeakCurve } {
  const range = extentOf(family.range);
  const same = SAME_PLACE * (range.to - range.from);
  const events: { at: number; sign: number; stretch: Stretch }[] = [];
  const peaks: Pieces[] = [];
  let keptSteps = 0;
  for (const { family: block, firstStep, law, polygon } of blockRegions(family)) {
    const { from, to } = extentOf(polygon);
    keptSteps += law.netImport.length;
    const stretch = {
      firstStep,
      cost: costQuadratic(block, law, innerPoint(polygon, 0)),
      law: keptSteps <= MOST_PLAN_STEPS ? law : undefined,
    };
    events.push({ at: from, sign: 1, stretch }, { at: to, sign: -1, stretch });
    peaks.push(...peakCandidates(law.netImport, from, to));
  }
  events.sort((a, b) => a.at - b.at);
  const isPlaceEnd = events.map(({ at }, i) => i + 1 < events.length && events[i + 1].at - at > same);
  const count = isPlaceEnd.filter(Boolean).length;
  const keepsPlans = Math.max(keptSteps, count * family.demand.length) <= MOST_PLAN_STEPS;

  const pieces: CostPiece[] = [];
  const active = new Set<Stretch>();
  let cost: Quadratic = events[0].stretch.cost.map(() => 0);
  let from = range.from;
  events.forEach(({ sign, stretch }, i) => {
    if (!active.delete(stretch)) active.add(stretch);
    cost = cost.map((term, monomial) => sum(term, sign * stretch.cost[monomial]));
    if (!isPlaceEnd[i]) return;
    const to = pieces.length === count - 1 ? range.to : events[i + 1].at;
    const plan = keepsPlans ? [{ vertices: [[from], [to]], terms: planOf(family, active) }] : [];
    pieces.push({ polygon: boxOf({ from, to }), cost, plan });
    from = to;
  });
  return { pieces, peakImport: peakCurve(family, peaks, same) };
}
