import { powerAt, type StoragePlan, wearAt, zeros } from '@gridhull/sweep';
import { usageIn } from '@gridhull/tariffs';
import { Meter } from './meter';
import type { HomePlan, HomeProblem } from './problem';

/** What the meter and the PV do around a given course of the battery. */
export function flowsOf(home: HomeProblem, { change, stored, value }: StoragePlan): HomePlan {
  const { battery, stepHours } = home;
  const steps = change.length;
  const plan: HomePlan = {
    import: zeros(steps),
    export: zeros(steps),
    charge: zeros(steps),
    discharge: zeros(steps),
    curtailed: zeros(steps),
    stored,
    storedValue: value,
    cost: 0,
    peakImport: 0,
    exact: true,
    gap: 0,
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

export const wearOf = ({ battery, stepHours }: HomeProblem, { discharge }: HomePlan): number =>
  battery.wearCost * stepHours * discharge.reduce((sum, power) => sum + power, 0);

/** Energy at the steps' own prices, and wear, for a plan that may have been made at other prices. */
export function stepCost(home: HomeProblem, plan: HomePlan): number {
  const { paid, earned, levelCharge } = usageIn({ from: 0, to: home.load.length }, home, plan);
  return paid - earned + levelCharge + wearOf(home, plan);
}

/** The flows of a home whose battery is empty and does nothing. */
export function idlePlan(home: HomeProblem): HomePlan {
  const steps = home.load.length;
  return flowsOf(home, { change: zeros(steps), stored: zeros(steps), value: zeros(steps) });
}
