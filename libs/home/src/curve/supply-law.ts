import type { Meter } from '../meter';
import type { HomeFamily } from './family';
import { Form, ZERO } from './form';
import { STATE } from './step-state';

/** One step in one state. `require` takes each condition on the parameters alone, as a form that must not be negative. */
export interface StepCase {
  family: HomeFamily;
  step: number;
  state: number;
  limits: Pick<Meter, 'maxImport' | 'maxExport' | 'maxCharge' | 'maxDischarge' | 'curtailable'>;
  require(form: Form): void;
}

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

function gridLaw({ family, step, state, limits: { maxImport, maxExport } }: StepCase): GridLaw {
  const { home, weight, curvature } = family;
  const isBuying = Boolean(state & STATE.buying);
  const buying = { price: family.importPrice[step], slope: curvature };
  const selling =
    home.exportPrice === 'import' ? buying : { price: new Form(home.exportPrice[step]), slope: 0 };
  const hasKink = selling !== buying;
  const limit = (power: number): Form[] => (Number.isFinite(power) ? [weight.times(power)] : []);

  const atLeast = state & STATE.atMaxExport;
  const atMost = state & STATE.atMaxImport;
  if (atLeast || atMost || (hasKink && state & STATE.gridIdle)) {
    const level = atLeast ? -maxExport : atMost ? maxImport : 0;
    const held = weight.times(level);
    const below = level > 0 ? buying : selling;
    const above = level < 0 ? selling : buying;
    // Across the kink, a side that is out of the battery's reach sets no price, and may be priced out of order.
    return {
      netImport: held,
      leastPrices: atLeast || (level === 0 && state & STATE.cannotExport) ? [] : [priceAt(below, held)],
      mostPrices: atMost || (level === 0 && state & STATE.cannotImport) ? [] : [priceAt(above, held)],
    };
  }
  return {
    ...(isBuying ? buying : selling),
    least: hasKink && isBuying ? [ZERO] : limit(-maxExport),
    most: hasKink && !isBuying ? [ZERO] : limit(maxImport),
  };
}

/** The net import while power on the bus is worth nothing. */
function freePowerImport(grid: GridLaw, require: StepCase['require']): Form | undefined {
  let netImport: Form;
  if ('netImport' in grid) {
    netImport = grid.netImport;
    for (const { price } of grid.leastPrices) require(price.times(-1));
    for (const { price } of grid.mostPrices) require(price);
  } else {
    if (grid.slope === 0) return undefined;
    netImport = grid.price.times(-1 / grid.slope);
    for (const least of grid.least) require(netImport.minus(least));
    for (const most of grid.most) require(most.minus(netImport));
  }
  return netImport;
}

/** Undefined for a state that holds only on a boundary. */
export function supplyLaw(own: StepCase): SupplyLaw | undefined {
  const { family, state, require } = own;
  const grid = gridLaw(own);
  const spare = own.limits.curtailable;
  const [isAllUsed, isAllCurtailed] = [state & STATE.allPvUsed, state & STATE.allPvCurtailed];
  if (!isAllUsed && !isAllCurtailed) {
    const netImport = freePowerImport(grid, require);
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
  const sign = isAllUsed && isAllCurtailed ? 0 : isAllUsed ? 1 : -1;
  if ('netImport' in grid) {
    const { netImport, leastPrices, mostPrices } = grid;
    if (sign > 0) leastPrices.push(CURTAILING);
    if (sign < 0) mostPrices.push(CURTAILING);
    for (const least of leastPrices) for (const most of mostPrices) require(most.price.minus(least.price));
    return { kind: 'pinned', supply: netImport.minus(curtailed), netImport, leastPrices, mostPrices };
  }
  const { slope } = grid;
  if (sign !== 0 && slope > 0 && state & STATE.atFreePower) {
    // The corner between curtailing and the grid's slope, where the tie rule can hold a step.
    const netImport = freePowerImport(grid, require) ?? ZERO;
    const sides = [[CURTAILING], [{ price: ZERO, slope }]];
    const [leastPrices, mostPrices] = sign > 0 ? sides : sides.toReversed();
    return { kind: 'pinned', supply: netImport.minus(curtailed), netImport, leastPrices, mostPrices };
  }
  const price = grid.price.plus(curtailed, slope);
  const least = grid.least.map((bound) => bound.minus(curtailed));
  const most = grid.most.map((bound) => bound.minus(curtailed));
  if (slope === 0) require(price.times(sign));
  else if (sign !== 0) (sign > 0 ? least : most).push(price.times(-1 / slope));
  return { kind: 'free', price, slope, least, most, curtailed };
}
