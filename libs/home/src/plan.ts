import { NO_BATTERY, Refusal } from '@gridhull/contracts';
import { powerAt, type StoragePlan, storeOf, sweep, wearAt } from '@gridhull/sweep';
import { marginalCostsOf } from './convexity';
import { homeShortfall, shortfallRefusal } from './feasibility';
import { Meter } from './meter';
import type { HomePlan, HomeProblem } from './problem';

function flowsOf(home: HomeProblem, { change, stored, value }: StoragePlan): HomePlan {
  const { battery, stepHours } = home;
  const steps = change.length;
  const plan: HomePlan = {
    import: new Float64Array(steps),
    export: new Float64Array(steps),
    charge: new Float64Array(steps),
    discharge: new Float64Array(steps),
    curtailed: new Float64Array(steps),
    stored,
    storedValue: value,
    cost: 0,
    peakImport: 0,
  };
  const meter = new Meter(home);
  for (let step = 0; step < steps; step++) {
    const power = powerAt(change[step], battery, stepHours);
    const curtailed = meter.moveTo(step).curtailedAt(power);
    const balance = meter.demand + curtailed + power;
    // Where the battery covers the demand exactly, only rounding is left.
    const netImport = Math.abs(balance) > 1e-14 * Math.abs(meter.demand) ? balance : 0;
    plan.charge[step] = Math.max(0, power);
    plan.discharge[step] = Math.max(0, -power);
    plan.import[step] = Math.max(0, netImport);
    plan.export[step] = Math.max(0, -netImport);
    plan.curtailed[step] = curtailed;
    plan.cost += stepHours * (meter.costAt(netImport) + wearAt(power, battery));
    plan.peakImport = Math.max(plan.peakImport, netImport);
  }
  return plan;
}

/** The cheapest plan, and among equally cheap ones the gentlest on the battery. */
export function planHome(home: HomeProblem): HomePlan {
  const shortfall = homeShortfall(home);
  if (shortfall) throw shortfallRefusal(home, shortfall);
  const costs = marginalCostsOf(home);
  if ('cause' in costs) {
    throw new Refusal({
      field: 'tariff',
      step: costs.step,
      message: `${costs.cause}. Such a step is not convex, and cannot be planned`,
    });
  }
  return flowsOf(home, sweep(costs, storeOf(home.battery, 'at least')));
}

/** Undefined where the grid limits cannot be kept without the battery. */
export function planWithoutBattery(problem: HomeProblem): HomePlan | undefined {
  const home = { ...problem, battery: NO_BATTERY };
  if (homeShortfall(home)) return undefined;
  const zeros = (): Float64Array => new Float64Array(home.load.length);
  return flowsOf(home, { change: zeros(), stored: zeros(), value: zeros() });
}
