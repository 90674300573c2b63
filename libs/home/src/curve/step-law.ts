import { type Form, ONE, ZERO } from './form';
import { STATE } from './step-state';
import { priceAt, type PriceBound, type StepCase, type SupplyLaw, supplyLaw } from './supply-law';
import type { ValueBound } from './value-bounds';

/** The segment of its response u(μ) that a step is on. The change u is `perPower` times the battery power. */
export type StepLaw = { supply: SupplyLaw; perPower: number } & (
  | { kind: 'held'; change: Form; leastValues: ValueBound[]; mostValues: ValueBound[] }
  /** μ = value + slope·u while u stays between its bounds. With no slope, the tie rule sets u. */
  | { kind: 'free'; value: Form; slope: number; least: Form[]; most: Form[] }
);

/** For one direction of the battery, μ = gain·(π − wear). */
interface Direction {
  gain: number;
  wear: number;
  perPower: number;
}

const valueAt = (price: Form, { gain, wear }: Direction): Form => price.plus(ONE, -wear).times(gain);

/** The tie rule has a say only beside a level segment. */
const boundsAt = (change: Form, prices: PriceBound[], direction: Direction): ValueBound[] =>
  prices.map(({ price, slope }) => ({
    value: valueAt(price, direction),
    tie: slope === 0 ? change : undefined,
  }));

export function stepLaw(own: StepCase): StepLaw | undefined {
  const { family, step, state, require } = own;
  const supply = supplyLaw(own);
  if (!supply) return undefined;
  const { weight, home } = family;
  const { maxCharge, maxDischarge } = own.limits;
  const { chargeEfficiency, dischargeEfficiency, wearCost } = home.battery;
  const charging = { gain: 1 / chargeEfficiency, wear: 0, perPower: home.stepHours * chargeEfficiency };
  const discharging = {
    gain: dischargeEfficiency,
    wear: wearCost,
    perPower: home.stepHours / dischargeEfficiency,
  };
  const hasKink = wearCost > 0 || chargeEfficiency * dischargeEfficiency < 1;
  const demand = family.demand[step];
  const isCharging = Boolean(state & STATE.charging);

  const atLeast = state & STATE.atMaxDischarge;
  const atMost = state & STATE.atMaxCharge;
  if (atLeast || atMost || (hasKink && state & STATE.batteryIdle)) {
    const level = atLeast ? -maxDischarge : atMost ? maxCharge : 0;
    const { perPower } = level > 0 ? charging : discharging;
    const { leastPrices, mostPrices } = pricesAt(supply, demand.plus(weight, level), require);
    const change = weight.times(level * perPower);
    return {
      kind: 'held',
      supply,
      perPower,
      change,
      leastValues: atLeast ? [] : boundsAt(change, leastPrices, level > 0 ? charging : discharging),
      mostValues: atMost ? [] : boundsAt(change, mostPrices, level < 0 ? discharging : charging),
    };
  }

  const direction = isCharging ? charging : discharging;
  const { perPower } = direction;
  const least = hasKink && isCharging ? ZERO : weight.times(-maxDischarge * perPower);
  const most = hasKink && !isCharging ? ZERO : weight.times(maxCharge * perPower);
  const changeFor = (supplied: Form): Form => supplied.minus(demand).times(perPower);
  if (supply.kind === 'pinned') {
    const change = changeFor(supply.supply);
    require(change.minus(least));
    require(most.minus(change));
    const leastValues = boundsAt(change, supply.leastPrices, direction);
    const mostValues = boundsAt(change, supply.mostPrices, direction);
    return { kind: 'held', supply, perPower, change, leastValues, mostValues };
  }
  return {
    kind: 'free',
    supply,
    perPower,
    value: valueAt(supply.price.plus(demand, supply.slope), direction),
    slope: (direction.gain * supply.slope) / perPower,
    least: [least, ...supply.least.map(changeFor)],
    most: [most, ...supply.most.map(changeFor)],
  };
}

/** The bounds on π where the battery's power, and with it the supply, is fixed. */
function pricesAt(
  supply: SupplyLaw,
  supplied: Form,
  require: StepCase['require'],
): { leastPrices: PriceBound[]; mostPrices: PriceBound[] } {
  if (supply.kind === 'pinned') {
    require(supplied.minus(supply.supply));
    require(supply.supply.minus(supplied));
    return supply;
  }
  for (const least of supply.least) require(supplied.minus(least));
  for (const most of supply.most) require(most.minus(supplied));
  const price = [priceAt(supply, supplied)];
  return { leastPrices: price, mostPrices: price };
}

export function netImportOf({ supply }: StepLaw, demand: Form, batteryPower: Form): Form {
  if (supply.kind === 'pinned') return supply.netImport;
  return supply.netImport ?? demand.plus(batteryPower).plus(supply.curtailed);
}
