import type { Battery } from '@gridhull/contracts';
import { changeAt, powerAt } from './battery-bus';
import type { Store } from './stored-curve';

/** The first place at which no plan can keep the limits. */
export interface Shortfall {
  step: number;
  /** Whether the bus lacks supply, or has more than it can be rid of. */
  side: 'lack' | 'surplus';
  /** What stops the battery from making up for it. */
  limit: 'power' | 'energy' | 'finalEnergy';
  /** A power on the bus; for `finalEnergy`, a stored energy. */
  amount: number;
}

/** The battery powers that keep a bus inside its limits in each step, before the battery's own limits. */
export interface BusRange {
  least: Float64Array;
  most: Float64Array;
  /** The size of the powers that these are differences of, which sets their rounding error. */
  scale: number;
}

const ROUNDING = 1e-12;

/** Follows the interval of stored energy that can be reached; a problem is feasible unless that runs empty. */
export function findShortfall(
  bus: BusRange,
  battery: Battery,
  store: Store,
  stepHours: number,
): Shortfall | undefined {
  const powerRounding = ROUNDING * bus.scale;
  const rounding = ROUNDING * store.most + powerRounding * stepHours;
  const last = bus.least.length - 1;
  let lowest = store.initial;
  let highest = store.initial;
  for (let step = 0; step <= last; step++) {
    const least = bus.least[step];
    const most = bus.most[step];
    const canGive = Math.min(battery.maxDischarge, -powerAt(store.least - highest, battery, stepHours));
    if (-most - canGive > powerRounding + rounding / stepHours) {
      return {
        step,
        side: 'lack',
        limit: canGive < battery.maxDischarge ? 'energy' : 'power',
        amount: -most - canGive,
      };
    }
    const canTake = Math.min(battery.maxCharge, powerAt(store.most - lowest, battery, stepHours));
    if (least - canTake > powerRounding + rounding / stepHours) {
      return {
        step,
        side: 'surplus',
        limit: canTake < battery.maxCharge ? 'energy' : 'power',
        amount: least - canTake,
      };
    }
    highest += changeAt(Math.min(most, battery.maxCharge), battery, stepHours);
    lowest += changeAt(Math.max(least, -battery.maxDischarge), battery, stepHours);
    highest = Math.max(store.least, Math.min(store.most, highest));
    lowest = Math.max(store.least, Math.min(store.most, lowest));
  }
  if (store.finalLeast - highest > rounding) {
    return { step: last, side: 'lack', limit: 'finalEnergy', amount: store.finalLeast - highest };
  }
  if (lowest - store.finalMost > rounding) {
    return { step: last, side: 'surplus', limit: 'finalEnergy', amount: lowest - store.finalMost };
  }
  return undefined;
}

/** Why the battery cannot help, for a message. Empty where there is no battery. */
export function batteryLimitText({ side, limit }: Shortfall, battery: Battery): string {
  if (battery.capacity === 0) return '';
  if (side === 'lack')
    return limit === 'power' ? ', with the battery at maxDischarge' : ', with the battery run empty';
  return limit === 'power' ? ', with the battery at maxCharge' : ', with the battery full';
}
