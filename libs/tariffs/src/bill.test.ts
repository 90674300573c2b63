import { tariffSchema } from '@gridhull/contracts';
import { gridOf } from '@gridhull/series';
import { billOf, chargesOf, checkTariff, priceCalendar } from './index';

/** The bill for a net import in kW that depends on the step. */
function bill(fields, [start, end], netAt, stepMinutes = 60) {
  const tariff = tariffSchema.parse({ price: 0.1, ...fields });
  const grid = gridOf({ start, end, stepMinutes, timeZone: 'Europe/Berlin' });
  const series = (valueAt) => Float64Array.from({ length: grid.steps }, (_, step) => valueAt(step));
  const prices = priceCalendar(
    tariff,
    series(() => tariff.price),
    series(() => tariff.exportPrice),
    grid,
  );
  const exportPrice = tariff.netMetering ? prices.importPrice : prices.exportPrice;
  const meter = {
    import: series((step) => Math.max(0, netAt(step))),
    export: series((step) => Math.max(0, -netAt(step))),
  };
  const { months, ...whole } = billOf(
    chargesOf(tariff, grid),
    { ...prices, exportPrice, stepHours: stepMinutes / 60, levelSlope: tariff.levelSlope },
    meter,
  );
  const rounded = (value) => Math.round(value * 1e8) / 1e8 + 0;
  return {
    ...Object.fromEntries(Object.entries(whole).map(([part, value]) => [part, rounded(value)])),
    months: months.map(({ total }) => rounded(total)),
  };
}

const JANUARY = ['2024-01-01', '2024-02-01'];
const TWO_MONTHS = ['2024-01-01', '2024-03-01'];
const YEAR = ['2024-01-01', '2025-01-01'];
const one = () => 1;
const none = () => 0;
const inJanuary = (step) => step < 744;

test('a daily charge counts the real days of a leap year, short and long ones alike', () => {
  expect(bill({ fixedCharge: { amount: 1, per: 'day' } }, YEAR, none).fixed).toBe(366);
  expect(bill({ fixedCharge: { amount: 1, per: 'day' } }, ['2024-03-31', '2024-04-01'], none).fixed).toBe(1);
});

test('a part month has its share of the fixed charge and of the tiers, and the whole demand charge', () => {
  const fields = {
    fixedCharge: { amount: 30, per: 'month' },
    tiers: [{ above: 300, surcharge: 1 }],
    demandCharge: 5,
  };
  expect(bill(fields, ['2024-04-01', '2024-04-11'], one)).toMatchObject({
    fixed: 10,
    energy: 24 + 140,
    demand: 5,
  });
});

test.each([
  ['month', 100.5, 74.4 + 643.5],
  ['day', 10.5, 74.4 + 31 * 13.5],
])('a step that crosses a limit per %s is split there', (tiersPer, above, energy) => {
  expect(bill({ tiersPer, tiers: [{ above, surcharge: 1 }] }, JANUARY, one).energy).toBeCloseTo(energy, 8);
});

test('an average-day limit lets quiet days make up for a busy one', () => {
  const firstDay = (step) => Number(step < 24);
  const tiers = [{ above: 10, surcharge: 1 }];
  expect(
    ['day', 'average-day'].map((tiersPer) => bill({ tiersPer, tiers }, JANUARY, firstDay).energy),
  ).toEqual([16.4, 2.4]);
});

test("with periods, one running total sets the tier and the step's period sets its price", () => {
  const periods = [
    { name: 'late', from: '12:00', to: '24:00', price: 0, tiers: [{ above: 6, surcharge: 2 }] },
  ];
  const fields = { price: 0, periods, tiersPer: 'day', tiers: [{ above: 10, surcharge: 1 }] };
  expect(bill(fields, ['2024-01-01', '2024-01-02'], one).energy).toBe(2 + 24);
});

test('a holiday is priced as a Sunday', () => {
  const periods = [{ name: 'work', from: '00:00', to: '24:00', price: 1, days: ['mon', 'tue', 'wed'] }];
  expect(
    bill({ price: 0, periods, holidays: ['01-01', '2024-01-02'] }, ['2024-01-01', '2024-01-04'], one).energy,
  ).toBe(24);
});

test('demand entries of one name are one charge, beside the flat one', () => {
  const demandPeriods = [
    ['06:00', '08:00'],
    ['18:00', '20:00'],
  ].map(([from, to]) => ({ name: 'rush', price: 10, from, to }));
  expect(bill({ demandCharge: 1, demandPeriods }, JANUARY, (step) => step % 24).demand).toBe(23 + 190);
});

test('a monthly minimum is a floor on each month, and a yearly one a single floor', () => {
  const winter = (step) => Number(inJanuary(step));
  expect(bill({ minimumCharge: { amount: 20, per: 'month' } }, TWO_MONTHS, winter).months).toEqual([
    74.4, 20,
  ]);
  expect(bill({ minimumCharge: { amount: 240, per: 'year' } }, YEAR, winter)).toMatchObject({
    minimum: 165.6,
    total: 240,
  });
});

test('under net metering a later credit pays an earlier month, and only the surplus is paid out', () => {
  const fields = { netMetering: { surplusPrice: 0.03 }, fixedCharge: { amount: 5, per: 'month' } };
  expect(bill(fields, TWO_MONTHS, (step) => (inJanuary(step) ? 1 : -1)).months).toEqual([9.8, 5]);
  expect(bill(fields, TWO_MONTHS, (step) => (inJanuary(step) ? 1 : -2)).total).toBeCloseTo(
    10 - 0.03 * 648,
    8,
  );
});

test.each([
  [
    { netMetering: { surplusPrice: 0 }, exportPrice: 0.1 },
    /^exportPrice: cannot be combined with netMetering/,
  ],
  [{ demandPeriods: [1, 2].map((price) => ({ name: 'peak', price })) }, /^demandPeriods.1.name/],
])('contradictions are refused by field (%#)', (fields, message) => {
  expect(() => checkTariff(tariffSchema.parse({ price: 1, ...fields }))).toThrow(message);
});
