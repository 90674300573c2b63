import { type Bill, figure, type HomeTotals, type Optimality } from '@gridhull/contracts';
import { billOf, type Charges, usageIn } from '@gridhull/tariffs';
import { wearOf } from '../flows';
import { planWithoutBattery, withoutBattery } from '../plan';
import type { HomePlan, HomeProblem } from '../problem';
import { type LinkedPlan, planLinked } from './plan-linked';

/** A home under one tariff. Under feed-in, the PV is on a meter of its own and not in `problem`. */
export interface BilledHome {
  problem: HomeProblem;
  charges: Charges;
  feedIn?: { pv: Float64Array; price: number };
}

export interface Outcome extends Optimality {
  plan: HomePlan;
  bill: Bill;
  wear: number;
  totals: HomeTotals;
  /** Why the plan is not known to be the cheapest, as a sentence. */
  warning?: string;
}

export function warningOf({ exact, gap, doubt }: LinkedPlan): string | undefined {
  if (exact) return undefined;
  const proven = gap === null ? '' : ` No plan is cheaper by more than ${figure(gap)}.`;
  return `The plan may not be the cheapest: ${doubt ?? 'the search was stopped'}. Its own cost is exact.${proven}`;
}

export function outcomeOf({ problem, charges, feedIn }: BilledHome, found: LinkedPlan): Outcome {
  const { stepHours, load, battery } = problem;
  const energy = (power: Float64Array): number => stepHours * power.reduce((sum, each) => sum + each, 0);
  const bill = billOf(
    charges,
    problem,
    found,
    feedIn?.pv.map((power) => power * stepHours * feedIn.price),
  );
  const { bought, sold } = usageIn({ from: 0, to: load.length }, problem, found);
  const used = energy(load);
  // A plan that reaches every floor without wear is the cheapest, unless a surplus is paid on top.
  const floors = charges.minimumCharge?.per === 'year' ? charges.calendar.years.length : bill.months.length;
  const wear = wearOf(problem, found);
  const atFloor = bill.months.filter(({ minimum }) => minimum > 0).length;
  const paysSurplus = charges.trueUps.some(({ surplusPrice }) => surplusPrice > 0);
  const isFloored =
    atFloor > 0 && battery.capacity > battery.minEnergy && (atFloor < floors || wear > 0 || paysSurplus);
  const plan = isFloored
    ? {
        ...found,
        exact: false,
        gap: null,
        doubt: 'it was made without regard to the minimum charge, which applies',
      }
    : found;
  return {
    plan,
    bill,
    wear,
    exact: plan.exact,
    gap: plan.gap,
    warning: warningOf(plan),
    totals: {
      bought,
      sold: sold + (feedIn ? energy(feedIn.pv) : 0),
      peakImport: plan.peakImport,
      selfSufficiency: used > 0 ? Math.max(0, Math.min(1, 1 - bought / used)) : 1,
    },
  };
}

/** Undefined where the grid limits cannot be kept without the battery. */
export async function outcomeWithoutBattery(home: BilledHome): Promise<Outcome | undefined> {
  const problem = withoutBattery(home.problem);
  const plan = planWithoutBattery(problem);
  if (!plan) return undefined;
  // Only at a negative price could curtailing PV pay, and so meet the linking charges.
  const hasChoice = problem.curtailment && problem.importPrice.some((price) => price < 0);
  return outcomeOf({ ...home, problem }, hasChoice ? await planLinked(problem, home.charges) : plan);
}
