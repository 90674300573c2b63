import { figure, Refusal, stepNumber } from '@gridhull/contracts';
import { batteryLimitText, findShortfall, type Shortfall, storeOf } from '@gridhull/sweep';
import { curtailable, type HomeProblem } from './problem';

export function homeShortfall(home: HomeProblem): Shortfall | undefined {
  const { load, pv, battery } = home;
  const bus = { least: new Float64Array(load.length), most: new Float64Array(load.length), scale: 0 };
  for (let step = 0; step < load.length; step++) {
    const demand = load[step] - pv[step];
    bus.least[step] = -home.maxExport - demand - curtailable(home, step);
    bus.most[step] = home.maxImport - demand;
    bus.scale = Math.max(bus.scale, Math.abs(load[step]) + Math.abs(pv[step]));
  }
  return findShortfall(bus, battery, storeOf(battery, 'at least'), home.stepHours);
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
      message: `after the last step (${nameStep(step)}) the battery is ${amount} kWh short of ${figure(battery.finalEnergy)} kWh. Lower finalEnergy, or raise ${means}`,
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
