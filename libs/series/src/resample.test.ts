import fc from 'fast-check';
import { resample } from './resample';

const start = '2026-01-05T00:00:00Z';
const grid = (minute, stepMinutes, steps) => ({
  start: Date.parse(start) + minute * 60_000,
  stepMinutes,
  steps,
  timeZone: 'Europe/Paris',
});
const hourly = (values) => ({ start, stepMinutes: 60, values });

test('every step is the mean of its minutes, at any ratio and offset', () => {
  const length = fc.integer({ min: 1, max: 70 });
  const values = fc.array(fc.integer({ min: -99, max: 99 }), { minLength: 20, maxLength: 40 });
  const conserves = (values, stepMinutes, target, shift) => {
    const minutes = values.flatMap((value) => Array(stepMinutes).fill(value)).slice(shift);
    const steps = Math.floor(minutes.length / target);
    fc.pre(steps > 0);
    const result = resample({ start, stepMinutes, values }, grid(shift, target, steps)).values;
    const mean = (step) => minutes.slice(step * target, (step + 1) * target).reduce((a, b) => a + b) / target;
    expect(Math.max(...result.map((value, step) => Math.abs(value - mean(step))))).toBeLessThan(1e-11);
  };
  fc.assert(fc.property(values, length, length, length, conserves), { seed: 2 });
});

test('a gap is refused by its time only where the window touches it', () => {
  const series = hourly([1, 2, null, 4]);
  expect([...resample(series, grid(0, 30, 4)).values]).toEqual([1, 1, 2, 2]);
  expect(() => resample(series, grid(0, 30, 5))).toThrow(
    /1 missing value inside the window, at 2026-01-05 03:00/,
  );
});

test('gaps are filled on request, from data outside the window too, and the filling is told', () => {
  const series = hourly([1, null, null, 7]);
  expect([...resample(series, grid(60, 60, 2), 'zero').values]).toEqual([0, 0]);
  const line = resample(series, grid(60, 60, 2), 'line');
  expect([...line.values]).toEqual([3, 5]);
  expect(line.warning).toMatch(/2 missing values .* filled with a straight line/);
  const halfDays = { start, stepMinutes: 720, values: [1, 2, null, null, null, 6] };
  expect([...resample(halfDays, grid(2880, 720, 2), 'previous-day').values]).toEqual([1, 6]);
  expect(() => resample(hourly([null, 1]), grid(0, 60, 2), 'line')).toThrow(/01:00 is too near an end/);
});

test.each([-1, 1])('a window %d minute off the data is refused with the span covered', (minute) => {
  expect(() => resample(hourly([1, 2]), grid(minute, 60, 2), 'zero')).toThrow(
    'covers 2026-01-05 01:00 to 2026-01-05 03:00',
  );
});
