import type { Generator } from '@gridhull/contracts';

/** Between two outputs, the marginal cost is `price + slope·(v − from)`. */
export interface CostStretch {
  from: number;
  to: number;
  price: number;
  slope: number;
}

/** A generator on a grid of steps. */
export interface Unit {
  name: string;
  /** Adjoining, from an output of 0 on without end, and never falling. */
  stretches: CostStretch[];
  fixedCost: number;
  min: Float64Array;
  /** Infinite where there is no limit, and 0 where the unit is off. */
  max: Float64Array;
  /** An hour; infinite where there is none. */
  rampLimit: number;
}

type Costs = Partial<Pick<Generator, 'linearCost' | 'quadraticCost' | 'marginalCost'>>;

export function stretchesOf({ linearCost = 0, quadraticCost = 0, marginalCost }: Costs): CostStretch[] {
  if (!marginalCost) return [{ from: 0, to: Infinity, price: linearCost, slope: 2 * quadraticCost }];
  const points = [{ output: 0, cost: marginalCost[0].cost }, ...marginalCost];
  return points
    .map(({ output, cost }, i) => {
      const next = points[i + 1] ?? { output: Infinity, cost };
      return {
        from: output,
        to: next.output,
        price: cost,
        slope: (next.cost - cost) / (next.output - output),
      };
    })
    .filter(({ from, to }) => from < to);
}

/** The cost an hour: the marginal cost's integral from 0, and the fixed cost unless the unit is off. */
export function runningCost({ stretches, fixedCost, max }: Unit, step: number, output: number): number {
  let cost = max[step] > 0 ? fixedCost : 0;
  for (const { from, to, price, slope } of stretches) {
    const length = Math.min(output, to) - from;
    if (length <= 0) break;
    cost += (price + (slope * length) / 2) * length;
  }
  return cost;
}

/** The most change of output an hour on the way into a step. A unit goes off, and comes back, as fast as it likes. */
export const rampLimitInto = ({ rampLimit, max }: Unit, step: number): number =>
  step > 0 && max[step] > 0 && max[step - 1] > 0 ? rampLimit : Infinity;
