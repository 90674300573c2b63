import { withUsablePower, zeros } from '@gridhull/sweep';
import type { HomeProblem } from '../problem';
import { Form, ONE, type Point, ZERO } from './form';
import type { Polygon } from './polygon';

interface Interval {
  from: number;
  to: number;
}

/** At a price λ, the import price of step t is `otherPrice[t] + share[t]·λ`. */
interface PricedPeriod {
  share: Float64Array;
  otherPrice: Float64Array;
}

/** `scaledLoad` is the part of the load that a factor applies to; all of it by default. */
export type CurveVariation = Interval &
  (
    | { parameter: 'levelSlope' | 'capacity' }
    | ({ parameter: 'price' } & PricedPeriod)
    | { parameter: 'loadScale'; scaledLoad?: Float64Array }
    /** At value x the load is times `1 + loadScale·x`, and step t's price is raised by `priceRise[t]·x`. */
    | { parameter: 'trend'; loadScale: number; scaledLoad?: Float64Array; priceRise: Float64Array }
  );

/**
 * A home whose inputs are affine in the parameters.
 *
 * Where k varies, a plan is affine only once multiplied by k (Wei et al., eq. 7). So every power and energy here
 * is multiplied by `weight`, which is k or 1, and the marginal import price is `price + curvature·(weight·import)`.
 */
export interface HomeFamily {
  home: HomeProblem;
  variations: CurveVariation[];
  range: Polygon;
  weight: Form;
  curvature: number;
  importPrice: Form[];
  /** Load less PV, weighted. */
  demand: Form[];
  /** Weighted. */
  capacity: Form;
  /** The energy at the start and at the end, weighted. */
  initial: Form;
  final: Form;
}

const AXES = [new Form(0, 1, 0), new Form(0, 0, 1)];

export const boxOf = (x: Interval, y: Interval = { from: 0, to: 1 }): Polygon => [
  [x.from, y.from],
  [x.to, y.from],
  [x.to, y.to],
  [x.from, y.to],
];

export function extentOf(polygon: Polygon): Interval {
  const xs = polygon.map(([x]) => x);
  return { from: Math.min(...xs), to: Math.max(...xs) };
}

export function familyOf(home: HomeProblem, variations: CurveVariation[]): HomeFamily {
  const [x, y] = variations;
  const { battery } = home;
  let weight = ONE;
  let importPrice = Array.from(home.importPrice, (price) => new Form(price));
  let [scaledLoad, addedLoad] = [home.load, ZERO];
  for (const [index, variation] of variations.entries()) {
    const axis = AXES[index];
    if (variation.parameter === 'levelSlope') weight = axis;
    if (variation.parameter === 'price')
      importPrice = Array.from(variation.share, (share, step) =>
        new Form(variation.otherPrice[step]).plus(axis, share),
      );
    if (variation.parameter === 'trend')
      importPrice = importPrice.map((price, step) => price.plus(axis, variation.priceRise[step]));
    if (variation.parameter === 'loadScale' || variation.parameter === 'trend') {
      scaledLoad = variation.scaledLoad ?? home.load;
      addedLoad = variation.parameter === 'trend' ? axis.times(variation.loadScale) : axis.minus(ONE);
    }
  }
  const isSized = x.parameter === 'capacity';
  return {
    home: {
      ...home,
      battery: withUsablePower(isSized ? { ...battery, capacity: x.to } : battery, home.stepHours),
    },
    variations,
    range: boxOf(x, y),
    weight,
    curvature: weight === ONE ? home.levelSlope : 1,
    importPrice,
    demand: Array.from(home.load, (load, step) =>
      ZERO.plus(weight, load - home.pv[step]).plus(addedLoad, scaledLoad[step]),
    ),
    capacity: isSized ? AXES[0] : weight.times(battery.capacity),
    initial: weight.times(battery.initialEnergy),
    final: weight.times(battery.finalEnergy),
  };
}

export const scalesLoad = ({ variations: [{ parameter }] }: HomeFamily): boolean =>
  parameter === 'loadScale' || parameter === 'trend';

/** The family's member at one point. */
export function homeAt(family: HomeFamily, point: Point): HomeProblem {
  const { home, weight, curvature, importPrice } = family;
  const prices = zeros(importPrice.length);
  for (let step = 0; step < prices.length; step++) prices[step] = importPrice[step].at(point);
  // An energy is either a constant times k, or affine with a weight of 1.
  const energy = (form: Form): number => (weight === ONE ? form.at(point) : form.x + form.y);
  const battery = {
    ...home.battery,
    capacity: energy(family.capacity),
    initialEnergy: energy(family.initial),
    finalEnergy: energy(family.final),
  };
  const load = scalesLoad(family) ? home.pv.map((pv, step) => pv + family.demand[step].at(point)) : home.load;
  return { ...home, load, battery, importPrice: prices, levelSlope: curvature * weight.at(point) };
}
