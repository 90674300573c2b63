import { stepNumber } from '@gridhull/contracts';
import { BatteryBus, type MarginalCosts } from '@gridhull/sweep';
import { Meter } from './meter';
import type { HomeProblem } from './problem';

/** The home's marginal costs, with each step held to its `directions`. The steps that are not convex are listed in them. */
export function marginalCostsOf(home: HomeProblem, directions?: Uint8Array): MarginalCosts {
  const meter = new Meter(home);
  const bus = new BatteryBus(meter.battery, home.stepHours, home.load.length);
  for (let step = 0; step < home.load.length; step++) {
    meter.moveTo(step, directions?.[step]).supply(bus);
    if (meter.rewardsBothWays) bus.costs.markNonConvex();
  }
  return bus.costs;
}

/** Why the first step that is not convex is not, if there is one. */
export function nonConvexity(home: HomeProblem): string | undefined {
  const { nameStep = stepNumber } = home;
  const [step] = marginalCostsOf(home).nonConvexSteps;
  if (step === undefined) return undefined;
  const { rewardsBothWays } = new Meter(home).moveTo(step);
  return `at ${nameStep(step)} ${rewardsBothWays ? 'export pays more than import costs' : 'the marginal price is negative and the battery has losses'}`;
}
