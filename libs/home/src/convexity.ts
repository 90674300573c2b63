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

/** Why some home between these two is not convex. Both directions may come within reach only in between. */
export function nonConvexityBetween(low: HomeProblem, high: HomeProblem): string | undefined {
  const { nameStep = stepNumber, exportPrice } = low;
  const [lowMeter, highMeter] = [new Meter(low), new Meter(high)];
  const step = low.importPrice.findIndex((price, t) => {
    if (
      exportPrice === 'import' ||
      exportPrice[t] - Math.min(price, high.importPrice[t]) <= 1e-12 * Math.abs(price)
    )
      return false;
    const meters = [lowMeter.moveTo(t), highMeter.moveTo(t)];
    return (
      meters.some(({ leastImport }) => leastImport < 0) && meters.some(({ mostImport }) => mostImport > 0)
    );
  });
  if (step >= 0) return `at ${nameStep(step)} export pays more than import costs`;
  const middle = (part: 'load' | 'pv' | 'importPrice'): Float64Array =>
    low[part].map((value, t) => (value + high[part][t]) / 2);
  return (
    nonConvexity(low) ??
    nonConvexity(high) ??
    nonConvexity({ ...low, load: middle('load'), pv: middle('pv'), importPrice: middle('importPrice') })
  );
}
