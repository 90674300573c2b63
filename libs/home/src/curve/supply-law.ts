import { curtailable, type HomePlan } from '../problem';
import type { HomeFamily } from './family';
import { Form, ZERO } from './form';
import type { Region } from './polygon';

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

function gridLaw(family: HomeFamily, step: number, netImport: number, near: number): GridLaw {
  const { home, weight, curvature } = family;
  const buying = { price: family.importPrice[step], slope: curvature };
  const selling =
    home.exportPrice === 'import' ? buying : { price: new Form(home.exportPrice[step]), slope: 0 };
  const hasKink = selling !== buying;
  const limit = (power: number): Form[] => (Number.isFinite(power) ? [weight.times(power)] : []);

  const atLeast = netImport <= near - home.maxExport;
  const atMost = netImport >= home.maxImport - near;
  if (atLeast || atMost || (hasKink && Math.abs(netImport) <= near)) {
    const level = atLeast ? -home.maxExport : atMost ? home.maxImport : 0;
    const held = weight.times(level);
    const below = level > 0 ? buying : selling;
    const above = level < 0 ? selling : buying;
    return {
      netImport: held,
      leastPrices: atLeast ? [] : [priceAt(below, held)],
      mostPrices: atMost ? [] : [priceAt(above, held)],
    };
  }
  return {
    ...(netImport > 0 ? buying : selling),
    least: hasKink && netImport > 0 ? [ZERO] : limit(-home.maxExport),
    most: hasKink && netImport < 0 ? [ZERO] : limit(home.maxImport),
  };
}

/** Some PV is curtailed and some is not, so power is worth nothing and the grid does what it does at π = 0. */
function spillingLaw(grid: GridLaw, spare: Form, region: Region): SupplyLaw | undefined {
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
  return {
    kind: 'free',
    price: ZERO,
    slope: 0,
    least: [netImport.minus(spare)],
    most: [netImport],
    curtailed: ZERO,
    netImport,
  };
}

/** Reads the law off a plan. Powers within `near` of a limit are at it. Undefined where the point is on a boundary. */
export function supplyLaw(
  family: HomeFamily,
  plan: HomePlan,
  step: number,
  near: number,
  region: Region,
): SupplyLaw | undefined {
  const grid = gridLaw(family, step, plan.import[step] - plan.export[step], near);
  const spare = curtailable(family.home, step);
  const isAllUsed = plan.curtailed[step] <= near;
  if (!isAllUsed && plan.curtailed[step] < spare - near)
    return spillingLaw(grid, family.weight.times(spare), region);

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
  const price = grid.price.plus(curtailed, slope);
  const least = grid.least.map((bound) => bound.minus(curtailed));
  const most = grid.most.map((bound) => bound.minus(curtailed));
  if (slope === 0) region.require(price.times(sign));
  else if (sign !== 0) (sign > 0 ? least : most).push(price.times(-1 / slope));
  return { kind: 'free', price, slope, least, most, curtailed };
}
