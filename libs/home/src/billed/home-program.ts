import { Program, type Terms, type Variable } from '@gridhull/highs';
import { Meter } from '../meter';
import { type HomeProblem, homeStore } from '../problem';

export interface HomeProgram {
  program: Program;
  bought: Variable[];
  sold: Variable[];
  charge: Variable[];
  discharge: Variable[];
  stored: Variable[];
  /** The row that carries the stored energy into each step. */
  carry: number[];
}

/** The home with its directions relaxed, but for steps held to `directions`. Export must have a price of its own. */
export function homeProgram(home: HomeProblem, directions?: Uint8Array): HomeProgram {
  const { stepHours, battery, importPrice, exportPrice } = home;
  const store = homeStore(home);
  const program = new Program();
  const model: HomeProgram = {
    program,
    bought: [],
    sold: [],
    charge: [],
    discharge: [],
    stored: [],
    carry: [],
  };
  const meter = new Meter(home);
  const size = home.load.reduce((most, load) => Math.max(most, Math.abs(load)), 0) || meter.battery.maxCharge;
  const quadraticCost = (stepHours * home.levelSlope) / 2;
  const earning = exportPrice === 'import' ? importPrice : exportPrice;
  for (let step = 0; step < importPrice.length; step++) {
    meter.moveTo(step, directions?.[step]);
    const [lower, upper] =
      step === importPrice.length - 1 ? [store.finalLeast, store.finalMost] : [store.least, store.most];
    const bought = program.variable({
      upper: Math.max(0, meter.mostImport),
      cost: stepHours * importPrice[step],
      quadraticCost,
      size,
    });
    const sold = program.variable({
      upper: Math.max(0, -meter.leastImport),
      cost: -stepHours * earning[step],
      size,
    });
    const charge = program.variable({ upper: meter.maxCharge, size });
    const discharge = program.variable({
      upper: meter.maxDischarge,
      cost: stepHours * battery.wearCost,
      size,
    });
    const stored = program.variable({ lower, upper, size: size * stepHours });
    // Curtailment is the slack of the balance.
    program.constrain(
      meter.demand,
      [
        [bought, 1],
        [sold, -1],
        [charge, -1],
        [discharge, 1],
      ],
      meter.demand + meter.curtailable,
    );
    const flow: Terms = [
      [stored, 1],
      [charge, -stepHours * battery.chargeEfficiency],
      [discharge, stepHours / battery.dischargeEfficiency],
    ];
    model.carry.push(
      step === 0
        ? program.equate(flow, store.initial)
        : program.equate([...flow, [model.stored[step - 1], -1]], 0),
    );
    model.bought.push(bought);
    model.sold.push(sold);
    model.charge.push(charge);
    model.discharge.push(discharge);
    model.stored.push(stored);
  }
  return model;
}
