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
}

const AXES = [new Form(0, 1, 0), new Form(0, 0, 1)];

export function familyOf(home: HomeProblem, variations: CurveVariation[]): HomeFamily {
  const [x, y = { from: 0, to: 1 }] = variations;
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
    range: [
      [x.from, y.from],
      [x.to, y.from],
      [x.to, y.to],
      [x.from, y.to],
    ],
    weight,
    curvature: weight === ONE ? home.levelSlope : 1,
    importPrice,
    demand: Array.from(home.load, (load, step) => ZERO.plus(weight, load - home.pv[step])),
    capacity: weight.times(home.battery.capacity),
  };
}

/** The family's member at one point. */
export function homeAt({ home, weight, curvature, importPrice }: HomeFamily, point: Point): HomeProblem {
  const prices = new Float64Array(importPrice.length);
  for (let step = 0; step < prices.length; step++) prices[step] = importPrice[step].at(point);
  return { ...home, importPrice: prices, levelSlope: curvature * weight.at(point) };
}
