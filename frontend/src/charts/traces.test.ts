import fc from 'fast-check';
import { coveringTicks, timeTicks } from './ticks';
import { tracePaths } from './trace-paths';
import { ends, runsOf, stacked } from './traces';

const named = { label: 'Load', color: 'black' };

test('thinning keeps the highest and the lowest value', () => {
  fc.assert(
    fc.property(
      fc.array(fc.integer(), { minLength: 1, maxLength: 300, size: 'max' }),
      fc.integer({ min: 1, max: 40 }),
      (values, most) => {
        const runs = runsOf([0, values.length], most);
        const drawn = runs.flatMap((run) => ends({ ...named, shape: 'steps', values }, run));
        expect(runs.length).toBeLessThanOrEqual(most);
        expect([Math.min(...drawn), Math.max(...drawn)]).toEqual([Math.min(...values), Math.max(...values)]);
      },
    ),
    { seed: 1 },
  );
});

const pixels = {
  area: { x: 0, y: -100, width: 400, height: 200 },
  x: (step: number) => step,
  y: (value: number | null) => value ?? 0,
};

test("a year's path keeps a peak and a dip of one step", () => {
  const values = Array.from({ length: 35_040 }, () => 1)
    .with(12_345, 90)
    .with(30_001, -70);
  const { line } = tracePaths({ ...named, shape: 'steps', values }, runsOf([0, values.length], 400), pixels);
  const heights = line.split('L').map((point) => Number(point.split(' ')[1]));
  expect(heights.length).toBeLessThanOrEqual(800);
  expect(new Set(heights)).toEqual(new Set([1, 90, -70]));
});

test('a gap breaks the path and the area under it', () => {
  expect(tracePaths({ ...named, shape: 'steps', values: [1, null, 2] }, runsOf([0, 3], 400), pixels)).toEqual(
    {
      line: 'M0 1L1 1M2 2L3 2',
      fill: 'M0 1L1 1L1 0L0 0ZM2 2L3 2L3 0L2 0Z',
    },
  );
});

test('a gap is left empty, and a line starts from its initial value', () => {
  expect(ends({ ...named, shape: 'steps', values: [1, null] }, [1, 2])).toEqual([null, null]);
  expect(ends({ ...named, shape: 'line', values: [3, 4], initial: 2 }, [0, 1])).toEqual([2, 3]);
});

test('ticks fall on the local hours of a 23-hour day', () => {
  const start = Date.parse('2026-03-28T23:00Z');
  const ticks = [...timeTicks(start, start + 23 * 3_600_000, 'Europe/Brussels', 4)];
  expect(ticks.map(([time, label]) => [(time - start) / 3_600_000, label])).toEqual([
    [0, '00:00'],
    [5, '06:00'],
    [11, '12:00'],
    [17, '18:00'],
    [23, '00:00'],
  ]);
});

test('value ticks are round and cover the data', () => {
  expect(coveringTicks(-0.12, 0.31)).toEqual([-0.2, -0.1, 0, 0.1, 0.2, 0.3, 0.4]);
  expect(coveringTicks(0, 0)).toEqual([0, 1]);
});

test('a stack piles supply upwards and charging downwards', () => {
  const layers = [
    [3, 3],
    [2, -1],
    [-4, -2],
  ].map((values) => ({ ...named, values }));
  expect(stacked(layers)).toMatchObject([
    { lower: [0, 0], upper: [3, 3] },
    { lower: [3, -1], upper: [5, 0] },
    { lower: [-4, -3], upper: [0, -1] },
  ]);
});
