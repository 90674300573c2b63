import type { BatteryInput, GeneratorInput, PowerUnit } from '@gridhull/contracts';
import { WATTS } from '@gridhull/series';

type Limit = NonNullable<GeneratorInput['max']>;

/** Fifteen digits drop the noise of the product, so that 0.07 GW is 70 MW. */
export const times = (value: number, factor: number): number =>
  factor === 1 ? value : Number((value * factor).toPrecision(15));

/** `powers` says to which power of `factor` each field goes. Absent fields stay absent. */
function scaled<Item extends object>(
  item: Item,
  factor: number,
  powers: Partial<Record<keyof Item, number>>,
): Item {
  const entries = Object.entries(item).map(([field, value]: [string, unknown]) => {
    const power = powers[field as keyof Item];
    return [field, power && typeof value === 'number' ? times(value, factor ** power) : value];
  });
  return Object.fromEntries(entries) as Item;
}

/** A file or a stored forecast has a unit of its own, so only what is added to it changes. */
function scaledLimit(limit: Limit, factor: number): Limit {
  if (typeof limit === 'number') return times(limit, factor);
  return Array.isArray(limit)
    ? limit.map((value) => times(value, factor))
    : scaled(limit, factor, { add: 1 });
}

/** The same fleet in another unit: every plan costs what it did. */
export function convertFleet(generators: GeneratorInput[], from: PowerUnit, to: PowerUnit): GeneratorInput[] {
  const factor = WATTS[from] / WATTS[to];
  return generators.map((generator) => {
    const { min, max, marginalCost, outages } = generator;
    return {
      ...scaled(generator, factor, { linearCost: -1, quadraticCost: -2, rampLimit: 1 }),
      ...(min !== undefined && { min: scaledLimit(min, factor) }),
      ...(max !== undefined && { max: scaledLimit(max, factor) }),
      ...(marginalCost && {
        marginalCost: marginalCost.map((point) => scaled(point, factor, { output: 1, cost: -1 })),
      }),
      ...(outages && { outages: outages.map((outage) => scaled(outage, factor, { max: 1 })) }),
    };
  });
}

export const convertBattery = (battery: BatteryInput, from: PowerUnit, to: PowerUnit): BatteryInput =>
  scaled(battery, WATTS[from] / WATTS[to], {
    capacity: 1,
    minEnergy: 1,
    initialEnergy: 1,
    finalEnergy: 1,
    maxCharge: 1,
    maxDischarge: 1,
    wearCost: -1,
    wearCostQuadratic: -2,
  });
