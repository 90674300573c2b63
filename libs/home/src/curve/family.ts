import { withUsablePower } from '@gridhull/sweep';
import type { HomeProblem } from '../problem';
import { Form, ONE, type Point, ZERO } from './form';
import type { Polygon } from './polygon';

export type CurveVariation =
  | { parameter: 'levelSlope'; from: number; to: number }
  /** At value λ, the import price of step t is `otherPrice[t] + share[t]·λ`. */
  | { parameter: 'price'; from: number; to: number; share: Float64Array; otherPrice: Float64Array };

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

interface Interval {
  from: number;
  to: number;
}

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
  let weight = ONE;
  let importPrice = Array.from(home.importPrice, (price) => new Form(price));
  variations.forEach((variation, axis) => {
    if (variation.parameter === 'levelSlope') weight = AXES[axis];
    else
      importPrice = Array.from(variation.share, (share, step) =>
        new Form(variation.otherPrice[step]).plus(AXES[axis], share),
      );
  });
  return {
    home: { ...home, battery: withUsablePower(home.battery, home.stepHours) },
    variations,
    range: boxOf(x, y),
    weight,
    curvature: weight === ONE ? home.levelSlope : 1,
    importPrice,
    demand: Array.from(home.load, (load, step) => ZERO.plus(weight, load - home.pv[step])),
    capacity: weight.times(home.battery.capacity),
    initial: weight.times(home.battery.initialEnergy),
    final: weight.times(home.battery.finalEnergy),
  };
}

/** The family's member at one point. */
export function homeAt(family: HomeFamily, point: Point): HomeProblem {
  const { home, weight, curvature, importPrice } = family;
  const prices = new Float64Array(importPrice.length);
  for (let step = 0; step < prices.length; step++) prices[step] = importPrice[step].at(point);
  // An energy is either a constant times k, or affine with a weight of 1.
  const energy = (form: Form): number => (weight === ONE ? form.at(point) : form.x + form.y);
  const battery = {
    ...home.battery,
    capacity: energy(family.capacity),
    initialEnergy: energy(family.initial),
    finalEnergy: energy(family.final),
  };
  return { ...home, battery, importPrice: prices, levelSlope: curvature * weight.at(point) };
}
