import { figure, Refusal, stepNumber } from '@gridhull/contracts';
import { batteryLimitText, findShortfall, type Shortfall, zeros } from '@gridhull/sweep';
import { Meter } from './meter';
import { type HomeProblem, homeStore } from './problem';

export function homeShortfall(home: HomeProblem): Shortfall | undefined {
  const { load, pv, battery } = home;
  const isUnlimited = home.maxImport === Infinity && home.maxExport === Infinity && !home.importCaps;
  // An idle battery is then a plan.
  if (isUnlimited && battery.initialEnergy === battery.finalEnergy) return undefined;
  const bus = { least: zeros(load.length), most: zeros(load.length), scale: 0 };
  const meter = new Meter(home);
  for (let step = 0; step < load.length; step++) {
    const { demand, curtailable, maxImport, maxExport, maxCharge, maxDischarge } = meter.moveTo(step);
    // The switches narrow the battery's range; its own limits are left for the shortfall to name.
    bus.least[step] = Math.max(
      -maxExport - demand - curtailable,
      maxDischarge < meter.battery.maxDischarge ? -maxDischarge : -Infinity,
    );
    bus.most[step] = Math.min(maxImport - demand, maxCharge < meter.battery.maxCharge ? maxCharge : Infinity);
    bus.scale = Math.max(bus.scale, Math.abs(load[step]) + Math.abs(pv[step]));
  }
  return findShortfall(bus, battery, homeStore(home), home.stepHours);
}

export function shortfallRefusal(home: HomeProblem, shortfall: Shortfall): Refusal {
  const { step, side, limit } = shortfall;
  const { battery, nameStep = stepNumber } = home;
  const amount = figure(shortfall.amount);
  if (limit === 'finalEnergy') {
    const means = Number.isFinite(home.maxImport)
      ? 'battery.maxCharge or grid.maxImport'
      : 'battery.maxCharge';
    return new Refusal({
      field: 'battery.finalEnergy',
      step,
      message: `after the last step (${nameStep(step)}) the battery is ${amount} kWh short of ${figure(battery.finalEnergy)} kWh. Lower finalEnergy, ${home.chargeFromGrid === false ? 'allow chargeFromGrid, ' : ''}or raise ${means}`,
    });
  }
  const despite = batteryLimitText(shortfall, battery);
  if (side === 'lack') {
    return new Refusal({
      field: 'grid.maxImport',
      step,
      message: `at ${nameStep(step)} the load is ${amount} kW more than the import limit of ${figure(home.maxImport)} kW can serve${despite}. Raise the limit or use a larger battery`,
    });
  }
  return new Refusal({
    field: 'grid.maxExport',
    step,
    message: `at ${nameStep(step)} the surplus is ${amount} kW more than the export limit of ${figure(home.maxExport)} kW can take${despite}. Raise the limit${home.curtailment ? '' : ' or allow curtailment'}`,
  });
}

export function requireFeasible(home: HomeProblem): void {
  const shortfall = homeShortfall(home);
  if (shortfall) throw shortfallRefusal(home, shortfall);
}
