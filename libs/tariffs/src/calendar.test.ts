import { WEEKDAYS } from '@gridhull/contracts';
import { gridOf } from '@gridhull/series';
import fc from 'fast-check';
import { dayPrices, periodShare, priceCalendar } from './index';

const timeZone = 'Europe/Berlin';
const night = { name: 'night', from: '23:00', to: '6:00', price: 1, exportPrice: 0.5 };
const filled = (grid, price) => new Float64Array(grid.steps).fill(price);

test.each([
  ['2026-03-29', '2026-03-30', 5],
  ['2026-10-25', '2026-10-26', 7],
])('the night of %s follows the clock', (start, end, nightHours) => {
  const grid = gridOf({ start, end, stepMinutes: 60, timeZone });
  const { importPrice, exportPrice } = priceCalendar(
    { periods: [night] },
    filled(grid, 3),
    filled(grid, 0),
    grid,
  );
  expect([...importPrice]).toEqual([...Array(nightHours).fill(1), ...Array(17).fill(3), 1]);
  expect([...exportPrice]).toEqual([...importPrice].map((price) => (price === 1 ? 0.5 : 0)));
});

test('prices and shares agree with a minute-by-minute calendar from Intl', () => {
  const intl = new Intl.DateTimeFormat('en-GB', {
    timeZone,
    weekday: 'short',
    month: 'numeric',
    hour: '2-digit',
    minute: '2-digit',
  });
  const window = { start: '2026-03-28T12:00', end: '2026-04-01T13:00', timeZone };
  const tens = Array.from({ length: 96 * 6 }, (_, index) => {
    const instant = Date.parse('2026-03-28T11:00Z') + index * 600_000;
    const parts = Object.fromEntries(intl.formatToParts(instant).map(({ type, value }) => [type, value]));
    return {
      day: parts.weekday.toLowerCase(),
      month: Number(parts.month),
      time: `${parts.hour}:${parts.minute}`,
    };
  });
  const time = fc.nat(144).map((ten) => `${String(Math.floor(ten / 6)).padStart(2, '0')}:${ten % 6}0`);
  const period = fc.record(
    {
      name: fc.constantFrom('a', 'b'),
      from: time.filter((text) => text !== '24:00'),
      to: time,
      price: fc.integer({ min: -9, max: 9 }),
      days: fc.subarray([...WEEKDAYS], { minLength: 1 }),
      months: fc.constantFrom([3], [4], [3, 4]),
    },
    { requiredKeys: ['name', 'from', 'to', 'price'] },
  );
  const agrees = (periods, stepMinutes) => {
    const grid = gridOf({ ...window, stepMinutes });
    const base = filled(grid, 0).map((_, step) => step);
    const { importPrice } = priceCalendar({ periods }, base, base, grid);
    const { share, otherPrice } = periodShare({ periods }, 'a', base, grid);
    const [expected, at20] = [filled(grid, 0), filled(grid, 0)];
    tens.forEach(({ day, month, time }, index) => {
      const step = Math.floor((index * 10) / stepMinutes);
      const match = periods.find(
        ({ from, to, days = [day], months = [month] }) =>
          days.includes(day) &&
          months.includes(month) &&
          (from < to ? from <= time && time < to : from <= time || time < to),
      );
      expected[step] += ((match?.price ?? step) * 10) / stepMinutes;
      at20[step] += ((match?.name === 'a' ? 20 : (match?.price ?? step)) * 10) / stepMinutes;
    });
    expect(Math.max(...expected.map((price, step) => Math.abs(price - importPrice[step])))).toBeLessThan(
      1e-10,
    );
    expect(
      Math.max(...at20.map((price, step) => Math.abs(price - otherPrice[step] - 20 * share[step]))),
    ).toBeLessThan(1e-10);
  };
  fc.assert(fc.property(fc.array(period, { maxLength: 4 }), fc.constantFrom(10, 60, 90, 1920), agrees), {
    seed: 5,
  });
});

test("a day's prices name their periods, and leave a series open", () => {
  const tariff = { price: [1, 2], exportPrice: 0, periods: [{ ...night, days: ['fri'] }] };
  expect(dayPrices(tariff, 'fri', 1)).toEqual([
    { from: 0, to: 360, period: 'night', price: 1, exportPrice: 0.5 },
    { from: 360, to: 1380, price: null, exportPrice: 0 },
    { from: 1380, to: 1440, period: 'night', price: 1, exportPrice: 0.5 },
  ]);
  expect(dayPrices(tariff, 'sat', 1)).toHaveLength(1);
});
