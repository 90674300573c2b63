import { yearIn } from '../forms/window-fit';
import { stepsOfDay } from './day-steps';
import { verdict } from './verdict';

const grid = { start: '2022-12-31T23:00:00Z', stepMinutes: 60, timeZone: 'Europe/Amsterdam', steps: 8760 };

test("a day has the steps of the site's clock, and one outside the window is the nearest", () => {
  expect(stepsOfDay(grid, '2023-03-26')).toEqual([84 * 24, 84 * 24 + 23]);
  expect(stepsOfDay(grid, '2023-10-29')).toEqual([301 * 24 - 1, 302 * 24]);
  expect(stepsOfDay(grid, '')).toEqual([0, 24]);
  expect(stepsOfDay(grid, '2030-01-01')).toEqual([8736, 8760]);
});

test.each([
  ['2022-12-31T23:00:00Z', 8760, '2023-01-01', '2024-01-01'],
  ['2022-10-11T22:00:00Z', 16296, '2023-01-01', '2024-01-01'],
  ['2023-01-31T23:00:00Z', 400 * 24, '2023-03-08', '2024-03-07'],
  ['2023-02-01T11:00:00Z', 7 * 24, '2023-02-02', '2023-02-08'],
])('the year of a load from %s with %i hours is %s to %s', (first, steps, start, end) => {
  expect(yearIn({ ...grid, start: first, steps }, 'UTC')).toMatchObject({ start, end });
});

test('the verdict weighs the parts of the bills, and doubts a lead that is within a gap', () => {
  const tariff = (
    name: string,
    rank: number,
    energy: number,
    credit: number,
    fixed: number,
    billWithoutBattery: number,
  ) => {
    const bill = energy + credit + fixed;
    return {
      name,
      rank,
      bill,
      billWithoutBattery,
      exact: true,
      gap: 0,
      charges: { energy, credit, fixed, demand: 0, minimum: 0, total: bill, months: [] },
    };
  };
  const [flat, night] = [tariff('Flat', 2, 100, -10, 0, 110), tariff('Night', 1, 70, -15, 20, 120)];
  expect(verdict([flat, night], 'EUR')).toEqual({
    headline: 'Night is cheapest, 15.00 EUR below Flat',
    reasons: [
      'Its bill has 30.00 EUR less in energy and 5.00 EUR more in export credit, which outweighs 20.00 EUR more in fixed charges.',
      'Without the battery, Flat would be cheapest.',
    ],
  });
  expect(verdict([{ ...flat, exact: false, gap: 16 }, night]).reasons[2]).toMatch(/could change the order/);
  expect(verdict([{ ...flat, exact: false, gap: 14 }, night]).reasons).toHaveLength(2);
  expect(verdict([night, { ...night, name: 'Twin' }]).headline).toBe('Night and Twin cost the same');
});
