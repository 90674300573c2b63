import {
  BatteryBus,
  chooseOptions,
  costPieces,
  type MarginalCosts,
  type Pieces,
  wearAt,
} from '@gridhull/sweep';
import { CHARGING, DISCHARGING, EXPORTING, IMPORTING, Meter } from './meter';
import { type HomeProblem, homeStore } from './problem';

/** Each side of the meter is tried whole, and then split by the battery's direction. */
const MOST_TRIALS = 6;

/** For each step that is not convex, the directions of the meter and the battery in a cheapest plan. */
export function chooseDirections(
  home: HomeProblem,
  whole: MarginalCosts,
): { directions: Uint8Array; bound: number; isExact: boolean } {
  const meter = new Meter(home);
  const bus = new BatteryBus(meter.battery, home.stepHours, MOST_TRIALS * whole.nonConvexSteps.length);
  const costAtLeastPower = (): number => {
    const power = Math.min(meter.leastPower, meter.mostPower);
    return (
      home.stepHours *
      (meter.costAt(meter.demand + meter.curtailedAt(power) + power) + wearAt(power, home.battery))
    );
  };

  let trials = 0;
  const convexParts = (step: number, held: number): { held: number; cost: Pieces }[] => {
    meter.moveTo(step, held);
    const rounding = 1e-13 * (Math.abs(meter.demand) + meter.curtailable);
    if (meter.leastPower > meter.mostPower + rounding || meter.leastImport > meter.mostImport + rounding)
      return [];
    if (meter.rewardsBothWays) return [IMPORTING, EXPORTING].flatMap((side) => convexParts(step, side));
    const trial = trials++;
    meter.supply(bus);
    if (bus.costs.nonConvexSteps.at(-1) !== trial)
      return [{ held, cost: costPieces(bus.costs, trial, costAtLeastPower()) }];
    return [DISCHARGING, CHARGING].flatMap((direction) => convexParts(step, held | direction));
  };

  const parts = new Map(whole.nonConvexSteps.map((step) => [step, convexParts(step, 0)]));
  const options = Array.from(home.load, (_, step) => {
    const own = parts.get(step);
    if (own?.length) return own.map(({ cost }) => cost);
    meter.moveTo(step);
    return [costPieces(whole, step, costAtLeastPower())];
  });
  const { chosen, bound, isExact } = chooseOptions(options, homeStore(home));
  return { directions: chosen.map((option, step) => parts.get(step)?.[option]?.held ?? 0), bound, isExact };
}
