import type { GeneratorInput, NewBattery, NewFleet } from '@gridhull/contracts';
import { formatCount, formatQuantity, largest } from '../format';

/** The most output of any step, where the generator states it in numbers. */
export const capacityOf = ({ max }: GeneratorInput): number | undefined =>
  typeof max === 'number' ? max : Array.isArray(max) ? largest(max) : undefined;

export function describeFleet({ generators, unit }: Omit<NewFleet, 'name'>): string {
  const capacities = generators.map(capacityOf).filter((capacity) => capacity !== undefined);
  const total = capacities.reduce((sum, capacity) => sum + capacity, 0);
  const ramps = generators.filter(({ rampLimit }) => rampLimit !== undefined).length;
  const outages = generators.flatMap((generator) => generator.outages ?? []).length;
  const facts = [
    formatCount(generators.length, 'generator'),
    total > 0 && `${capacities.length < generators.length ? 'over ' : ''}${formatQuantity(total, unit)}`,
    ramps > 0 && formatCount(ramps, 'ramp limit'),
    outages > 0 && formatCount(outages, 'outage'),
  ];
  return facts.filter(Boolean).join(' · ');
}

export const describeBattery = ({ battery, unit }: Omit<NewBattery, 'name'>): string =>
  `${formatQuantity(battery.capacity, `${unit}h`)} · ${formatQuantity(battery.maxCharge, unit)} in, ${formatQuantity(battery.maxDischarge, unit)} out`;
