import type { HomeFlows } from '@gridhull/contracts';

/** As `Array.from`, which walks an iterator and is several times slower. */
export function toList(values: Float64Array): number[] {
  const list = new Array<number>(values.length);
  for (let step = 0; step < values.length; step++) list[step] = values[step];
  return list;
}

export const total = (values: number[]): number => values.reduce((sum, value) => sum + value, 0);
export const highest = (values: number[]): number =>
  values.reduce((most, value) => Math.max(most, value), -Infinity);
export const lowest = (values: number[]): number =>
  values.reduce((least, value) => Math.min(least, value), Infinity);

export const flowLists = (plan: HomeFlows<Float64Array>): HomeFlows => ({
  import: toList(plan.import),
  export: toList(plan.export),
  charge: toList(plan.charge),
  discharge: toList(plan.discharge),
  curtailed: toList(plan.curtailed),
  stored: toList(plan.stored),
});
