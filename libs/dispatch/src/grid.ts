import { type Battery, Refusal, stepNumber } from '@gridhull/contracts';
import {
  BatteryBus,
  type MarginalCosts,
  powerAt,
  type Store,
  storeOf,
  sweep,
  wearAt,
  withUsablePower,
} from '@gridhull/sweep';
import { MeritOrder } from './merit-order';
import type { Demand, DispatchProblem } from './problem';
import { runningCost } from './unit';

/** The optimal plan for one demand. */
export interface GridPlan {
  cost: number;
  generation: number[];
  /** By generator, then by step. */
  outputs: number[][];
  batteryPower: number[];
  stored: number[];
  curtailed: number[];
  marginalPrice: number[];
}

const largest = (values: Float64Array): number =>
  values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);

/** A fleet and a battery, ready to be dispatched for any forecast in the problem's band. */
export class Grid {
  readonly battery: Battery;
  readonly store: Store;
  /** No power in any plan is larger. */
  readonly scale: number;
  /** For each step; steps with the same limits share one. */
  private readonly merits: MeritOrder[] = [];

  constructor(readonly problem: DispatchProblem) {
    const { load, pv, baseload } = problem;
    this.battery = withUsablePower(problem.battery, problem.stepHours);
    this.store = storeOf(this.battery, 'exactly');
    this.scale = [load.lower, load.upper, pv.lower, pv.upper, baseload].reduce(
      (sum, series) => sum + largest(series),
      this.battery.maxCharge,
    );
    for (let step = 0; step < baseload.length; step++) {
      const isAsBefore = problem.generators.every(
        ({ min, max }) => min[step] === min[step - 1] && max[step] === max[step - 1],
      );
      this.merits.push(
        isAsBefore ? this.merits[step - 1] : new MeritOrder(problem.generators, step, 2 * this.scale || 1),
      );
    }
  }

  /** The supply is in merit order: output that costs less than nothing, PV that is curtailed, then the rest. */
  marginalCosts({ net, curtailable }: Demand): MarginalCosts {
    const { stepHours, nameStep = stepNumber } = this.problem;
    const bus = new BatteryBus(this.battery, stepHours, net.length);
    for (let step = 0; step < net.length; step++) {
      const { corners, free } = this.merits[step];
      const fullyCurtailed = net[step] + curtailable[step];
      bus.beginStep(corners[0].total - fullyCurtailed, corners[corners.length - 1].total - net[step]);
      for (let i = 0; i + 1 < corners.length; i++) {
        const from = corners[i];
        const to = corners[i + 1];
        if (i === free) bus.offer(from.total - fullyCurtailed, from.total - net[step], 0, 0);
        const demand = i < free ? fullyCurtailed : net[step];
        bus.offer(from.total - demand, to.total - demand, from.price, to.price);
      }
    }
    const [step] = bus.costs.nonConvexSteps;
    if (step === undefined) return bus.costs;
    throw new Refusal({
      field: 'generators',
      step,
      message: `at ${nameStep(step)} the marginal cost is negative and the battery has losses, so wasting energy would pay and the step is not convex. Raise the negative cost to 0, or give that unit a min instead`,
    });
  }

  plan(demand: Demand, costs: MarginalCosts = this.marginalCosts(demand)): GridPlan {
    const { generators, stepHours } = this.problem;
    const { change, stored, value } = sweep(costs, this.store);
    const plan: GridPlan = {
      cost: 0,
      generation: [],
      outputs: generators.map(() => []),
      batteryPower: [],
      stored: Array.from(stored),
      curtailed: [],
      marginalPrice: [],
    };
    change.forEach((energy, step) => {
      const merit = this.merits[step];
      const freeOutput = merit.corners[merit.free].total;
      const power = powerAt(energy, this.battery, stepHours);
      const curtailable = demand.curtailable[step];
      const curtailed = Math.max(0, Math.min(curtailable, freeOutput - demand.net[step] - power));
      const generation = demand.net[step] + curtailed + power;
      merit.share(generation).forEach((output, i) => {
        plan.outputs[i].push(output);
        plan.cost += stepHours * runningCost(generators[i], step, output);
      });
      plan.cost += stepHours * wearAt(power, this.battery);
      plan.generation.push(generation);
      plan.batteryPower.push(power);
      plan.curtailed.push(curtailed);
      plan.marginalPrice.push(
        this.marginalPrice(merit, generation, curtailed, curtailable, power, value[step]),
      );
    });
    return plan;
  }

  /** Whatever could give more power caps the price, and whatever could give less floors it. The cap is the price. */
  private marginalPrice(
    merit: MeritOrder,
    generation: number,
    curtailed: number,
    curtailable: number,
    power: number,
    value: number,
  ): number {
    const { maxCharge, maxDischarge, chargeEfficiency, dischargeEfficiency, wearCost, wearCostQuadratic } =
      this.battery;
    const near = 1e-11 * this.scale;
    const charging = value * chargeEfficiency;
    const discharging = value / dischargeEfficiency + wearCost - 2 * wearCostQuadratic * power;
    let [floor, cap] = merit.priceRange(generation, near);
    if (curtailed > near) cap = Math.min(cap, 0);
    if (curtailed < curtailable - near) floor = Math.max(floor, 0);
    if (power > near - maxDischarge) cap = Math.min(cap, power > near ? charging : discharging);
    if (power < maxCharge - near) floor = Math.max(floor, power < -near ? discharging : charging);
    return [cap, floor].find(Number.isFinite) ?? 0;
  }
}
