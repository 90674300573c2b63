import { type Battery, type BatterySize, type BatteryVariant, Refusal } from '@gridhull/contracts';
import { dispatch } from '../dispatch';
import type { DispatchProblem } from '../problem';

type NamedBattery = Pick<BatteryVariant, 'name' | 'battery'>;

/** Cases (a) to (c) of the interval QP paper's Fig. 4. */
export function paperVariants(battery: Battery): NamedBattery[] {
  const unworn = { ...battery, wearCost: 0, wearCostQuadratic: 0 };
  return [
    { name: "Today's battery", battery },
    { name: 'No wear', battery: unworn },
    { name: 'Ideal', battery: { ...unworn, chargeEfficiency: 1, dischargeEfficiency: 1 } },
  ];
}

export async function batteryVariants(
  problem: DispatchProblem,
  batteries: NamedBattery[],
): Promise<BatteryVariant[]> {
  const variants: BatteryVariant[] = [];
  for (const { name, battery } of batteries) {
    const { cost, schedule, hull, reserve } = await dispatch({ ...problem, battery }).catch(
      (error: unknown) => {
        if (!(error instanceof Refusal)) throw error;
        throw new Refusal({
          field: 'variants',
          message: `with ${JSON.stringify(name)}, ${error.faults[0].message}`,
        });
      },
    );
    variants.push({ name, battery, cost, schedule, hull, reserve });
  }
  return variants;
}

/** The fleet's regulating capacity with every energy and power of the battery multiplied by each factor. */
export async function batterySizes(problem: DispatchProblem, factors: number[]): Promise<BatterySize[]> {
  const sizes: BatterySize[] = [];
  for (const factor of factors) {
    // A battery made of more cells wears each as before, so the quadratic wear thins out.
    const battery = {
      ...problem.battery,
      wearCostQuadratic: factor > 0 ? problem.battery.wearCostQuadratic / factor : 0,
    };
    for (const field of [
      'capacity',
      'minEnergy',
      'initialEnergy',
      'finalEnergy',
      'maxCharge',
      'maxDischarge',
    ] as const)
      battery[field] *= factor;
    const outcome = await dispatch({ ...problem, battery }).then(
      ({ cost, hull: { generation, exact } }) => {
        const widths = generation.upper.map((edge, step) => edge - generation.lower[step]);
        const widest = widths.reduce((most, width) => Math.max(most, width), 0);
        return { cost, widest, mean: widths.reduce((sum, width) => sum + width, 0) / widths.length, exact };
      },
      (error: unknown) => {
        if (error instanceof Refusal) return null;
        throw error;
      },
    );
    sizes.push({ factor, capacity: battery.capacity, outcome });
  }
  return sizes;
}
