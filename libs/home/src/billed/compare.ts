import { type Planning, PLANNINGS, Refusal, type TariffOutcome } from '@gridhull/contracts';
import { requireFeasible } from '../feasibility';
import type { HomePlan } from '../problem';
import { type BilledHome, outcomeOf, outcomeWithoutBattery } from './outcome';
import { PLANNERS } from './plannings';

export interface Appraisal {
  figures: Omit<TariffOutcome, 'name' | 'rank' | 'plan'>;
  plan: HomePlan;
  warning?: string;
}

/** What a home pays under one tariff, with the battery run as `planning` says, and what each of `plannings` saves. */
export async function appraise(
  home: BilledHome,
  planning: Planning,
  plannings: readonly Planning[] = PLANNINGS,
): Promise<Appraisal> {
  const { problem, charges } = home;
  const { battery, stepHours } = problem;
  const usable = battery.capacity - battery.minEnergy;
  requireFeasible(problem);
  const without = await outcomeWithoutBattery(home);
  const savings: TariffOutcome['savings'] = { foresight: null, daily: null, 'self-consumption': null };
  let chosen = usable > 0 ? undefined : without;
  for (const each of plannings) {
    const plan = usable > 0 ? await PLANNERS[each](problem, charges) : undefined;
    const outcome = usable > 0 ? plan && outcomeOf(home, plan) : without;
    if (outcome && without) savings[each] = without.bill.total - outcome.bill.total;
    if (each === planning) chosen = outcome;
  }
  if (!chosen) {
    throw new Refusal({
      field: 'planning',
      message: `"${planning}" cannot keep the grid limits for this home; use "foresight", or raise the limits`,
    });
  }
  const { plan, bill, wear, totals, exact, gap, warning } = chosen;
  const drawn =
    (stepHours * plan.discharge.reduce((sum, power) => sum + power, 0)) / battery.dischargeEfficiency;
  return {
    plan,
    warning,
    figures: {
      bill: bill.total,
      billWithoutBattery: without?.bill.total ?? null,
      exact,
      gap,
      charges: bill,
      ...totals,
      wear,
      cycles: usable > 0 ? drawn / usable : 0,
      savings,
      withoutBattery: without ? { ...without.totals, charges: without.bill } : null,
    },
  };
}

/** 1 for the lowest bill. Bills that differ only by rounding share a rank. */
export const ranksOf = (bills: number[]): number[] =>
  bills.map((bill) => 1 + bills.filter((other) => other < bill - 1e-9 * Math.abs(bill)).length);
