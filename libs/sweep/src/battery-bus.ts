import type { Battery } from '@gridhull/contracts';
import { MarginalCosts } from './marginal-costs';
import type { Store } from './stored-curve';

/** u = Δt·(charge·η_in − discharge/η_out), for a battery power that is positive when charging. */
export const changeAt = (power: number, battery: Battery, stepHours: number): number =>
  power > 0
    ? power * stepHours * battery.chargeEfficiency
    : (power * stepHours) / battery.dischargeEfficiency;

export const powerAt = (change: number, battery: Battery, stepHours: number): number =>
  change > 0
    ? change / (stepHours * battery.chargeEfficiency)
    : (change * battery.dischargeEfficiency) / stepHours;

/** The wear cost an hour. */
export const wearAt = (power: number, { wearCost, wearCostQuadratic }: Battery): number =>
  power < 0 ? (wearCostQuadratic * power - wearCost) * power : 0;

/**
 * The same battery, with power limits no higher than twice what its store could take in one step. No plan changes,
 * but a huge number typed for "no limit" can then not swamp the arithmetic.
 */
export function withUsablePower(battery: Battery, stepHours: number): Battery {
  const span = 2 * (battery.capacity - battery.minEnergy);
  return {
    ...battery,
    maxCharge: Math.min(battery.maxCharge, powerAt(span, battery, stepHours)),
    maxDischarge: Math.min(battery.maxDischarge, Math.abs(powerAt(-span, battery, stepHours))),
  };
}

/** A home ends with at least its final energy, a grid with exactly that. */
export function storeOf(battery: Battery, ending: 'at least' | 'exactly'): Store {
  return {
    least: battery.minEnergy,
    most: battery.capacity,
    initial: battery.initialEnergy,
    finalLeast: battery.finalEnergy,
    finalMost: ending === 'exactly' ? battery.finalEnergy : battery.capacity,
  };
}

/**
 * Turns the price of power on the battery's bus, from a meter or a fleet, into the marginal cost of stored energy:
 * μ = price/η_in when charging, and (price − marginal wear)·η_out when discharging.
 */
export class BatteryBus {
  readonly costs: MarginalCosts;
  private power = 0;
  private mostPower = 0;

  constructor(
    private readonly battery: Battery,
    private readonly stepHours: number,
    steps: number,
  ) {
    this.costs = new MarginalCosts(steps);
  }

  /** Starts a step in which the bus needs the battery's power to lie between these two. */
  beginStep(leastPower: number, mostPower: number): void {
    const { battery } = this;
    this.mostPower = Math.max(-battery.maxDischarge, Math.min(mostPower, battery.maxCharge));
    this.power = Math.min(Math.max(leastPower, -battery.maxDischarge), this.mostPower);
    this.costs.beginStep(changeAt(this.power, battery, this.stepHours));
  }

  /** The next stretch of the supply: between these two battery powers the price runs straight. */
  offer(fromPower: number, toPower: number, fromPrice: number, toPrice: number): void {
    const end = Math.min(toPower, this.mostPower);
    if (!(end > this.power && toPower > fromPower)) return;
    const { battery, costs, stepHours } = this;
    const slope = (toPrice - fromPrice) / (toPower - fromPower);
    if (this.power < 0) {
      const { wearCost, wearCostQuadratic, dischargeEfficiency } = battery;
      const stop = Math.min(end, 0);
      const from =
        fromPrice + slope * (this.power - fromPower) - wearCost + 2 * wearCostQuadratic * this.power;
      const to = toPrice - slope * (toPower - stop) - wearCost + 2 * wearCostQuadratic * stop;
      costs.extend(changeAt(stop, battery, stepHours), from * dischargeEfficiency, to * dischargeEfficiency);
      this.power = stop;
    }
    if (end > 0) {
      const from = fromPrice + slope * (this.power - fromPower);
      const to = toPrice - slope * (toPower - end);
      costs.extend(
        changeAt(end, battery, stepHours),
        from / battery.chargeEfficiency,
        to / battery.chargeEfficiency,
      );
      this.power = end;
    }
  }
}
