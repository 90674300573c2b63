import type { BatteryAction, HomeFlows } from '@gridhull/contracts';
import { Meter } from '../meter';
import type { HomeProblem } from '../problem';

/** Less power or energy than this, in kW or kWh, is rounding. */
export const TRACE = 1e-7;

/** One step of a plan, and what a small change of the battery's power would do to its cost. */
export interface Margin {
  step: number;
  action: BatteryAction;
  /** Charging is positive. */
  power: number;
  netImport: number;
  stored: number;
  /** The cost of one more kWh drawn at the battery's terminals; infinite at the import limit. */
  draw: number;
  /** What one more kWh given there earns or saves; minus infinity where nothing can take it. */
  give: number;
  /** The power limits, narrowed by the switches. */
  maxCharge: number;
  maxDischarge: number;
}

function actionOf(home: HomeProblem, power: number, netImport: number, stored: number): BatteryAction {
  const { battery, chargeFromGrid = true } = home;
  // With the switch off, what is bought beside a charge goes to the load.
  if (power > TRACE) return netImport > TRACE && chargeFromGrid ? 'charges-from-grid' : 'stores-surplus';
  if (power < -TRACE) return netImport < -TRACE ? 'exports' : 'supplies-home';
  if (stored <= battery.minEnergy + TRACE) return 'waits-empty';
  return stored >= battery.capacity - TRACE ? 'waits-full' : 'waits';
}

export function marginsOf(home: HomeProblem, flows: HomeFlows<ArrayLike<number>>): Margin[] {
  const meter = new Meter(home, home.battery);
  return Array.from(home.load, (_, step) => {
    const { maxImport, maxExport, maxCharge, maxDischarge, curtailable } = meter.moveTo(step);
    const power = flows.charge[step] - flows.discharge[step];
    const netImport = flows.import[step] - flows.export[step];
    const [stored, curtailed] = [flows.stored[step], flows.curtailed[step]];
    const bought = home.importPrice[step] + home.levelSlope * netImport;
    const sold = home.exportPrice === 'import' ? bought : home.exportPrice[step];
    const gridDraw = netImport > maxImport - TRACE ? Infinity : netImport < -TRACE ? sold : bought;
    const gridGive = -netImport > maxExport - TRACE ? -Infinity : netImport > TRACE ? bought : sold;
    return {
      step,
      action: actionOf(home, power, netImport, stored),
      power: Math.abs(power) > TRACE ? power : 0,
      netImport,
      stored,
      // PV can be turned up or down for nothing.
      draw: curtailed > TRACE ? Math.min(gridDraw, 0) : gridDraw,
      give: curtailed < curtailable - TRACE ? Math.max(gridGive, 0) : gridGive,
      maxCharge,
      maxDischarge,
    };
  });
}

/** Consecutive steps with the same key. */
export function runsBy(margins: Margin[], key: (margin: Margin) => unknown): Margin[][] {
  const runs: Margin[][] = [];
  for (const [index, margin] of margins.entries()) {
    if (index > 0 && key(margins[index - 1]) === key(margin)) runs[runs.length - 1].push(margin);
    else runs.push([margin]);
  }
  return runs;
}

export const boundsOf = (values: number[]): { lower: number; upper: number } => ({
  lower: values.reduce((least, value) => Math.min(least, value), Infinity),
  upper: values.reduce((most, value) => Math.max(most, value), -Infinity),
});

/** At most, but for rounding. */
export const atMost = (price: number, other: number): boolean =>
  price <= other || price - other <= 1e-9 * Math.min(Math.abs(price), Math.abs(other)) + 1e-10;
