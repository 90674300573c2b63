import { batterySchema } from '@gridhull/contracts';
import { Program, solve } from '@gridhull/highs';
import { expectClose, randomBattery } from '../../sweep/test/random';

/** A home of hourly steps from plain lists. */
export function homeOf({ load, pv = 0, importPrice, exportPrice = 0, battery, ...rest }) {
  const series = (values) => Float64Array.from(load, (_, step) => values[step] ?? values);
  return {
    stepHours: 1,
    load: series(load),
    pv: series(pv),
    importPrice: series(importPrice),
    exportPrice: exportPrice === 'import' ? exportPrice : series(exportPrice),
    levelSlope: 0,
    battery: batterySchema.parse(battery),
    maxImport: Infinity,
    maxExport: Infinity,
    curtailment: true,
    ...rest,
  };
}

export function randomHome(
  random,
  { steps = random.whole(1, 24), leastPrice = random.pick(0.1, 0.1, 0, -0.2) } = {},
) {
  const { between, series, pick, chance } = random;
  const importPrice = series(steps, () => between(leastPrice, 0.4, 0.1));
  const flatExport = pick(0, 0.05, -0.05);
  return {
    stepHours: pick(0.25, 0.5, 1, 2),
    load: series(steps, () => between(0, 4, 0.5)),
    pv: series(steps, () => pick(0, between(-0.3, 6, 0.5))),
    importPrice,
    exportPrice: pick(
      'import',
      importPrice,
      importPrice.map((price) => Math.min(price, flatExport)),
      importPrice.map((price) => Math.min(price, 0)),
    ),
    levelSlope: pick(0, between(0.005, 0.2, 0.05)),
    battery: randomBattery(random),
    maxImport: pick(Infinity, between(2, 6, 1)),
    maxExport: pick(Infinity, 0, between(0, 4, 1)),
    curtailment: chance(0.7),
    chargeFromGrid: chance(0.85),
    exportFromBattery: chance(0.85),
  };
}

/** The home as a program for HiGHS, written from the model alone. With `oneWay`, binaries keep one direction a step. */
export function solveHome(home, { oneWay = false, extend } = {}) {
  const meters = [];
  const { stepHours, battery, levelSlope } = home;
  const program = new Program();
  const exclusive = (first, second) => {
    const side = program.variable({ upper: 1, integer: true });
    program.constrain(
      -Infinity,
      [
        [first, 1],
        [side, -program.upper[first]],
      ],
      0,
    );
    program.constrain(
      -Infinity,
      [
        [second, 1],
        [side, program.upper[second]],
      ],
      program.upper[second],
    );
  };
  let before;
  home.load.forEach((load, t) => {
    const isNet = home.exportPrice === 'import';
    const quadraticCost = (stepHours * levelSlope) / 2;
    const bought = program.variable({
      upper: Math.min(home.maxImport, home.chargeFromGrid === false && home.pv[t] > load ? load : 16),
      cost: stepHours * home.importPrice[t],
      quadraticCost,
    });
    const sold = program.variable({
      upper: Math.min(home.maxExport, 16),
      cost: -stepHours * (isNet ? home.importPrice : home.exportPrice)[t],
      quadraticCost: isNet ? quadraticCost : 0,
    });
    const charge = program.variable({
      upper: Math.min(
        battery.maxCharge,
        home.chargeFromGrid === false ? Math.max(0, home.pv[t] - load) : Infinity,
      ),
    });
    const discharge = program.variable({
      upper: Math.min(
        battery.maxDischarge,
        home.exportFromBattery === false ? Math.max(0, load - home.pv[t]) : Infinity,
      ),
      cost: stepHours * battery.wearCost,
    });
    const curtailed = program.variable({ upper: home.curtailment ? Math.max(0, home.pv[t]) : 0 });
    const stored = program.variable({
      lower: t === home.load.length - 1 ? battery.finalEnergy : battery.minEnergy,
      upper: battery.capacity,
    });
    program.equate(
      [
        [bought, 1],
        [sold, -1],
        [charge, -1],
        [discharge, 1],
        [curtailed, -1],
      ],
      load - home.pv[t],
    );
    const flow = [
      [stored, 1],
      [charge, -stepHours * battery.chargeEfficiency],
      [discharge, stepHours / battery.dischargeEfficiency],
    ];
    program.equate(t ? [...flow, [before, -1]] : flow, t ? 0 : battery.initialEnergy);
    before = stored;
    meters.push({ bought, sold });
    if (oneWay) {
      exclusive(bought, sold);
      exclusive(charge, discharge);
    }
  });
  extend?.(program, meters);
  return solve(program, { gap: 1e-10 });
}

/** Checks that a plan obeys the physics and every limit, and gives its cost. */
export function checkedCost(home, plan, slack = 1e-8) {
  const { battery, stepHours } = home;
  const broken = [];
  let stored = battery.initialEnergy;
  let cost = 0;
  home.load.forEach((load, t) => {
    const net = plan.import[t] - plan.export[t];
    stored +=
      stepHours *
      (plan.charge[t] * battery.chargeEfficiency - plan.discharge[t] / battery.dischargeEfficiency);
    expectClose(
      [net, plan.stored[t]],
      [load - home.pv[t] + plan.curtailed[t] + plan.charge[t] - plan.discharge[t], stored],
      slack,
    );
    const excess = {
      maxCharge: plan.charge[t] - battery.maxCharge,
      maxDischarge: plan.discharge[t] - battery.maxDischarge,
      maxImport: net - home.maxImport,
      maxExport: -net - home.maxExport,
      capacity: stored - battery.capacity,
      minEnergy: (t === home.load.length - 1 ? battery.finalEnergy : battery.minEnergy) - stored,
      curtailment: plan.curtailed[t] - (home.curtailment ? Math.max(0, home.pv[t]) : 0),
      chargeFromGrid: home.chargeFromGrid === false ? plan.charge[t] - Math.max(0, home.pv[t] - load) : 0,
      exportFromBattery: home.exportFromBattery === false ? Math.min(plan.discharge[t], plan.export[t]) : 0,
      oneDirection: Math.max(
        Math.min(plan.charge[t], plan.discharge[t]),
        Math.min(plan.import[t], plan.export[t]),
      ),
    };
    for (const [limit, amount] of Object.entries(excess))
      if (!(amount <= slack)) broken.push(`${limit} in step ${t}`);
    const price =
      net > 0 || home.exportPrice === 'import'
        ? home.importPrice[t] + (home.levelSlope * net) / 2
        : home.exportPrice[t];
    cost += stepHours * (price * net + battery.wearCost * plan.discharge[t]);
  });
  expect(broken).toEqual([]);
  return cost;
}

/** Prices of either sign, and export that may pay more than import. */
export function wildHome(random, steps) {
  const home = randomHome(random, { steps, leastPrice: random.pick(-0.3, 0.05) });
  return {
    ...home,
    exportPrice: random.pick(
      home.exportPrice,
      random.series(steps, () => random.between(-0.1, 0.3, 0.1)),
    ),
  };
}
