import type { Battery } from '@gridhull/contracts';
import { type BatteryBus, withUsablePower } from '@gridhull/sweep';
import { curtailable, type HomeProblem } from './problem';

/** Directions to which a step can be held, as bits. */
export const IMPORTING = 1;
export const EXPORTING = 2;
export const CHARGING = 4;
export const DISCHARGING = 8;

/**
 * The meter in one step. With net import n, curtailment c and battery power b, the balance is n = demand + c + b.
 * One instance moves from step to step, so that a year allocates nothing.
 */
export class Meter {
  /** Load less PV. */
  demand = 0;
  curtailable = 0;
  /** This step's limits, with the switches and the directions that it is held to. */
  maxImport = 0;
  maxExport = 0;
  maxCharge = 0;
  maxDischarge = 0;
  /** The net imports that the limits allow and the battery can bring about. */
  leastImport = 0;
  mostImport = 0;
  private readonly hasStepLimits: boolean;
  private importPrice = 0;
  private exportPrice = 0;
  private exportSlope = 0;

  constructor(
    private readonly home: HomeProblem,
    readonly battery: Battery = withUsablePower(home.battery, home.stepHours),
  ) {
    this.hasStepLimits =
      home.importCaps !== undefined || home.chargeFromGrid === false || home.exportFromBattery === false;
  }

  moveTo(step: number, directions = 0): this {
    const { home, battery } = this;
    const demand = (this.demand = home.load[step] - home.pv[step]);
    const fullyCurtailed = demand + (this.curtailable = curtailable(home, step));
    this.maxImport = home.maxImport;
    this.maxExport = home.maxExport;
    this.maxCharge = battery.maxCharge;
    this.maxDischarge = battery.maxDischarge;
    if (directions !== 0 || this.hasStepLimits) this.narrow(step, directions);
    this.leastImport = Math.max(-this.maxExport, demand - this.maxDischarge);
    this.mostImport = Math.min(this.maxImport, fullyCurtailed + this.maxCharge);
    this.importPrice = home.importPrice[step];
    this.exportPrice = home.exportPrice === 'import' ? this.importPrice : home.exportPrice[step];
    this.exportSlope = home.exportPrice === 'import' ? home.levelSlope : 0;
    return this;
  }

  private narrow(step: number, directions: number): void {
    const { home, demand } = this;
    if (directions & EXPORTING) this.maxImport = 0;
    if (directions & IMPORTING) this.maxExport = 0;
    if (directions & DISCHARGING) this.maxCharge = 0;
    if (directions & CHARGING) this.maxDischarge = 0;
    if (home.importCaps) this.maxImport = Math.min(this.maxImport, home.importCaps[step]);
    if (home.exportFromBattery === false)
      this.maxDischarge = Math.min(this.maxDischarge, Math.max(0, demand));
    if (home.chargeFromGrid === false) {
      this.maxCharge = Math.min(this.maxCharge, Math.max(0, -demand));
      // Otherwise the surplus could be curtailed, and bought in its place.
      if (demand < 0) this.maxImport = Math.min(this.maxImport, Math.max(0, demand + this.curtailable));
    }
  }

  /** The battery powers that the step allows. Where the least is above the most, there are none. */
  get leastPower(): number {
    return Math.max(-this.maxDischarge, this.leastImport - this.demand - this.curtailable);
  }

  get mostPower(): number {
    return Math.min(this.maxCharge, this.mostImport - this.demand);
  }

  /** Whether importing and exporting at once would pay, so that the meter's cost is not convex. */
  get rewardsBothWays(): boolean {
    const excess = this.exportPrice - this.importPrice;
    return this.leastImport < 0 && this.mostImport > 0 && excess > 1e-12 * Math.abs(this.importPrice);
  }

  /** The cost an hour. */
  costAt(netImport: number): number {
    return netImport > 0
      ? (this.importPrice + (this.home.levelSlope * netImport) / 2) * netImport
      : (this.exportPrice + (this.exportSlope * netImport) / 2) * netImport;
  }

  /** PV is turned down only as far as that pays or a limit demands. */
  curtailedAt(batteryPower: number): number {
    if (this.curtailable === 0) return 0;
    const { leastImport, mostImport } = this;
    const uncurtailed = this.demand + batteryPower;
    if (!this.rewardsBothWays) return this.curtailedWithin(uncurtailed, leastImport, mostImport);
    const exporting = this.curtailedWithin(uncurtailed, leastImport, 0);
    const importing = this.curtailedWithin(uncurtailed, 0, mostImport);
    return this.costAt(uncurtailed + importing) < this.costAt(uncurtailed + exporting)
      ? importing
      : exporting;
  }

  private curtailedWithin(uncurtailed: number, leastImport: number, mostImport: number): number {
    return Math.max(0, Math.min(this.curtailable, this.freeImport(leastImport, mostImport) - uncurtailed));
  }

  /** Offers the supply in merit order: the grid while its price is negative, PV that is curtailed, then the grid. */
  supply(bus: BatteryBus): void {
    const free = this.freeImport(this.leastImport, this.mostImport);
    const fullyCurtailed = this.demand + this.curtailable;
    bus.beginStep(this.leastPower, this.mostPower);
    if (free > this.leastImport) this.offerGrid(bus, this.leastImport, free, fullyCurtailed, -Infinity, 0);
    if (this.curtailable > 0) bus.offer(free - fullyCurtailed, free - this.demand, 0, 0);
    this.offerGrid(bus, free, this.mostImport, this.demand, 0, Infinity);
  }

  /** The least net import whose marginal price is not negative. */
  private freeImport(leastImport: number, mostImport: number): number {
    const { exportPrice, exportSlope, importPrice } = this;
    let free: number;
    if (leastImport < 0 && exportPrice >= 0) free = exportSlope > 0 ? -exportPrice / exportSlope : -Infinity;
    else free = importPrice >= 0 ? 0 : -importPrice / this.home.levelSlope;
    return Math.max(leastImport, Math.min(free, mostImport));
  }

  /** The prices are held between `floor` and `ceiling` so that rounding cannot carry one across zero. */
  private offerGrid(
    bus: BatteryBus,
    from: number,
    to: number,
    demand: number,
    floor: number,
    ceiling: number,
  ): void {
    for (let side = 0; side < 2; side++) {
      const start = side === 0 ? from : Math.max(from, 0);
      const end = side === 0 ? Math.min(to, 0) : to;
      if (end <= start) continue;
      const price = side === 0 ? this.exportPrice : this.importPrice;
      const slope = side === 0 ? this.exportSlope : this.home.levelSlope;
      bus.offer(
        start - demand,
        end - demand,
        Math.max(floor, price + slope * start),
        Math.min(ceiling, price + slope * end),
      );
    }
  }
}
