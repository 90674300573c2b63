import type { BatteryBus } from '@gridhull/sweep';
import { curtailable, type HomeProblem } from './problem';

/**
 * The meter in one step. With net import n, curtailment c and battery power b, the balance is n = demand + c + b.
 * One instance moves from step to step, so that a year allocates nothing.
 */
export class Meter {
  /** Load less PV. */
  demand = 0;
  curtailable = 0;
  /** The net imports that the limits allow and the battery can bring about. */
  leastImport = 0;
  mostImport = 0;
  private importPrice = 0;
  private exportPrice = 0;
  private exportSlope = 0;

  constructor(private readonly home: HomeProblem) {}

  moveTo(step: number): this {
    const { home } = this;
    this.demand = home.load[step] - home.pv[step];
    this.curtailable = curtailable(home, step);
    this.leastImport = Math.max(-home.maxExport, this.demand - home.battery.maxDischarge);
    this.mostImport = Math.min(home.maxImport, this.demand + this.curtailable + home.battery.maxCharge);
    this.importPrice = home.importPrice[step];
    this.exportPrice = home.exportPrice === 'import' ? this.importPrice : home.exportPrice[step];
    this.exportSlope = home.exportPrice === 'import' ? home.levelSlope : 0;
    return this;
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
    return Math.max(0, Math.min(this.curtailable, this.freeImport() - this.demand - batteryPower));
  }

  /** Offers the supply in merit order: the grid while its price is negative, PV that is curtailed, then the grid. */
  supply(bus: BatteryBus): void {
    const free = this.freeImport();
    const fullyCurtailed = this.demand + this.curtailable;
    bus.beginStep(this.leastImport - fullyCurtailed, this.mostImport - this.demand);
    this.offerGrid(bus, this.leastImport, free, fullyCurtailed, -Infinity, 0);
    bus.offer(free - fullyCurtailed, free - this.demand, 0, 0);
    this.offerGrid(bus, free, this.mostImport, this.demand, 0, Infinity);
  }

  /** The least net import whose marginal price is not negative. */
  private freeImport(): number {
    const { leastImport, mostImport, exportPrice, exportSlope, importPrice } = this;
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
