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
