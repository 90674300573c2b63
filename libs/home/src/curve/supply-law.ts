import { curtailable } from '../problem';
import { Form, ZERO } from './form';
import type { Region } from './polygon';
import type { Probe } from './probe';

/** The price at the start of a neighbouring segment of the supply, and that segment's slope. */
export interface PriceBound {
  price: Form;
  slope: number;
}

/** Turning PV up or down costs nothing. */
const CURTAILING: PriceBound = { price: ZERO, slope: 0 };

/**
 * How the meter and the PV answer one step near a solved point: the price π of power on the home's bus against
 * the supply s = net import − curtailed, both as forms.
 */
export type SupplyLaw =
  /** s is held at a kink or a limit, and π may lie anywhere between its bounds. */
  | { kind: 'pinned'; supply: Form; netImport: Form; leastPrices: PriceBound[]; mostPrices: PriceBound[] }
  /** π = price + slope·s while s stays between its bounds. Net import is s + `curtailed`, unless it is given. */
  | {
      kind: 'free';
      price: Form;
      slope: number;
      least: Form[];
      most: Form[];
      curtailed: Form;
      netImport?: Form;
    };

type GridLaw =
  | { netImport: Form; leastPrices: PriceBound[]; mostPrices: PriceBound[] }
  | { price: Form; slope: number; least: Form[]; most: Form[] };

export const priceAt = ({ price, slope }: PriceBound, supply: Form): PriceBound => ({
  price: price.plus(supply, slope),
  slope,
});

function gridLaw({ family, plan, meter, near }: Probe, step: number): GridLaw {
  const { home, weight, curvature } = family;
  const netImport = plan.import[step] - plan.export[step];
  const buying = { price: family.importPrice[step], slope: curvature };
  const selling =
    home.exportPrice === 'import' ? buying : { price: new Form(home.exportPrice[step]), slope: 0 };
  const { maxImport, maxExport, leastImport, mostImport } = meter.moveTo(step);
  const hasKink = selling !== buying;
  const limit = (power: number): Form[] => (Number.isFinite(power) ? [weight.times(power)] : []);

  const atLeast = netImport <= near - maxExport;
  const atMost = netImport >= maxImport - near;
  if (atLeast || atMost || (hasKink && Math.abs(netImport) <= near)) {
    const level = atLeast ? -maxExport : atMost ? maxImport : 0;
    const held = weight.times(level);
    const below = level > 0 ? buying : selling;
    const above = level < 0 ? selling : buying;
    // Across the kink, a side that is out of the battery's reach sets no price, and may be priced out of order.
    return {
      netImport: held,
      leastPrices: atLeast || (level === 0 && leastImport >= 0) ? [] : [priceAt(below, held)],
      mostPrices: atMost || (level === 0 && mostImport <= 0) ? [] : [priceAt(above, held)],
    };
  }
  return {
    ...(netImport > 0 ? buying : selling),
    least: hasKink && netImport > 0 ? [ZERO] : limit(-maxExport),
    most: hasKink && netImport < 0 ? [ZERO] : limit(maxImport),
  };
}

/** The net import while power on the bus is worth nothing. */
function freePowerImport(grid: GridLaw, region: Region): Form | undefined {
  let netImport: Form;
  if ('netImport' in grid) {
    netImport = grid.netImport;
    for (const { price } of grid.leastPrices) region.require(price.times(-1));
    for (const { price } of grid.mostPrices) region.require(price);
  } else {
    if (grid.slope === 0) return undefined;
    netImport = grid.price.times(-1 / grid.slope);
    for (const least of grid.least) region.require(netImport.minus(least));
    for (const most of grid.most) region.require(most.minus(netImport));
  }
  return netImport;
}

/** Reads the law off a plan. Undefined where the point is on a boundary. */
export function supplyLaw(probe: Probe, step: number): SupplyLaw | undefined {
  const { family, point, plan, near, region } = probe;
  const grid = gridLaw(probe, step);
  const spare = curtailable(family.home, step);
  const isAllUsed = plan.curtailed[step] <= near;
  if (!isAllUsed && plan.curtailed[step] < spare - near) {
    const netImport = freePowerImport(grid, region);
    const least = netImport?.plus(family.weight, -spare);
    return (
      netImport &&
      least && {
        kind: 'free',
        price: ZERO,
        slope: 0,
        least: [least],
        most: [netImport],
        curtailed: ZERO,
        netImport,
      }
    );
  }

  // PV that could be turned down runs in full only while π ≥ 0, and is off only while π ≤ 0.
  const curtailed = isAllUsed ? ZERO : family.weight.times(spare);
  const sign = spare <= near ? 0 : isAllUsed ? 1 : -1;
  if ('netImport' in grid) {
    const { netImport, leastPrices, mostPrices } = grid;
    if (sign > 0) leastPrices.push(CURTAILING);
    if (sign < 0) mostPrices.push(CURTAILING);
    for (const least of leastPrices)
      for (const most of mostPrices) region.require(most.price.minus(least.price));
    return { kind: 'pinned', supply: netImport.minus(curtailed), netImport, leastPrices, mostPrices };
  }
  const { slope } = grid;
  const freeImport = -grid.price.at(point) / (slope * family.weight.at(point));
  if (sign !== 0 && Math.abs(plan.import[step] - plan.export[step] - freeImport) <= near) {
    // The corner between curtailing and the grid's slope, where the tie rule can hold a step.
    const netImport = freePowerImport(grid, region) ?? ZERO;
    const sides = [[CURTAILING], [{ price: ZERO, slope }]];
    const [leastPrices, mostPrices] = sign > 0 ? sides : sides.toReversed();
    return { kind: 'pinned', supply: netImport.minus(curtailed), netImport, leastPrices, mostPrices };
  }
  const price = grid.price.plus(curtailed, slope);
  const least = grid.least.map((bound) => bound.minus(curtailed));
  const most = grid.most.map((bound) => bound.minus(curtailed));
  if (slope === 0) region.require(price.times(sign));
  else if (sign !== 0) (sign > 0 ? least : most).push(price.times(-1 / slope));
  return { kind: 'free', price, slope, least, most, curtailed };
}
