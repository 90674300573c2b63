import { NO_BATTERY } from '@gridhull/contracts';
import { sweep } from '@gridhull/sweep';
import { marginalCostsOf } from './convexity';
import { chooseDirections } from './directions';
import { homeShortfall, requireFeasible } from './feasibility';
import { flowsOf, idlePlan } from './flows';
import { Meter } from './meter';
import { type HomePlan, type HomeProblem, homeStore } from './problem';

/**
 * The cheapest plan with one direction a step, and among equally cheap ones the gentlest on the battery. Where steps
 * are not convex their directions are chosen first, which leaves a convex problem for the sweep.
 */
export function planHome(home: HomeProblem): HomePlan {
  requireFeasible(home);
  const costs = marginalCostsOf(home);
  if (costs.nonConvexSteps.length === 0) return flowsOf(home, sweep(costs, homeStore(home)));
  const { directions, bound, isExact } = chooseDirections(home, costs);
  const plan = flowsOf(home, sweep(marginalCostsOf(home, directions), homeStore(home)));
  return isExact ? plan : { ...plan, exact: false, gap: Math.max(0, plan.cost - bound) };
}

export const withoutBattery = (home: HomeProblem): HomeProblem => ({ ...home, battery: NO_BATTERY });

/** Undefined where the grid limits cannot be kept without the battery. */
export function planWithoutBattery(problem: HomeProblem): HomePlan | undefined {
  const home = withoutBattery(problem);
  return homeShortfall(home) ? undefined : idlePlan(home);
}

/** The figures of `planWithoutBattery`, without its series. */
export function costWithoutBattery(problem: HomeProblem): Pick<HomePlan, 'cost' | 'peakImport'> | undefined {
  const home = withoutBattery(problem);
  if (homeShortfall(home)) return undefined;
  const meter = new Meter(home, NO_BATTERY);
  let cost = 0;
  let peakImport = 0;
  for (let step = 0; step < home.load.length; step++) {
    const netImport = meter.moveTo(step).demand + meter.curtailedAt(0);
    cost += home.stepHours * meter.costAt(netImport);
    peakImport = Math.max(peakImport, netImport);
  }
  return { cost, peakImport };
}
