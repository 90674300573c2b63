import { stepNumber } from '@gridhull/contracts';
import { BatteryBus, type MarginalCosts, withUsablePower } from '@gridhull/sweep';
import { Meter } from './meter';
import type { HomeProblem } from './problem';

/** The marginal costs of a convex home, or the first step that is not convex, with the cause. */
export function marginalCostsOf(problem: HomeProblem): MarginalCosts | { step: number; cause: string } {
  const home = { ...problem, battery: withUsablePower(problem.battery, problem.stepHours) };
  const { nameStep = stepNumber } = home;
  const bus = new BatteryBus(home.battery, home.stepHours, home.load.length);
  const meter = new Meter(home);
  for (let step = 0; step < home.load.length; step++) {
    if (meter.moveTo(step).rewardsBothWays)
      return { step, cause: `at ${nameStep(step)} export pays more than import costs` };
    meter.supply(bus);
    if (bus.costs.nonConvexSteps.length > 0) {
      return {
        step,
        cause: `at ${nameStep(step)} the marginal price is negative and the battery has losses`,
      };
    }
  }
  return bus.costs;
}

export function nonConvexity(home: HomeProblem): string | undefined {
  const costs = marginalCostsOf(home);
  return 'cause' in costs ? costs.cause : undefined;
}
