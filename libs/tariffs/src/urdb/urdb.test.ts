import { tariffSchema, validate, WEEKDAYS } from '@gridhull/contracts';
import fc from 'fast-check';
import { checkTariff } from '../consistency';
import { dayPrices } from '../day-prices';
import { readUrdb } from './index';

const read = (json, item) => readUrdb(new TextEncoder().encode(JSON.stringify(json)), item);
const table = (period) =>
  Array.from({ length: 12 }, (_, month) => Array.from({ length: 24 }, (_, hour) => period(month, hour)));
const FLAT = { energyratestructure: [[{ rate: 0.1, adj: 0.2 }]] };
const tiered = (unit, max = 20) => ({
  energyratestructure: [[{ max: 10, rate: 0.1, unit }, { max, rate: 0.15 }, { rate: 0.05 }]],
});

it('reads a rate in every wrapper, and under the names of the download', () => {
  const renamed = {
    energyRateStrux: [{ energyRateTiers: [{ Rate: '0.1', adj: 0.2 }] }],
    energyWeekdaySched: table(() => 0),
  };
  for (const json of [FLAT, [FLAT], { items: [FLAT] }, JSON.stringify({ items: [FLAT] }), renamed])
    expect(read(json).tariff).toEqual({ currency: 'USD', price: 0.3 });
  expect(read(renamed).warnings).toEqual([expect.stringMatching(/weekends are billed as weekdays/)]);
  expect(read({ items: [FLAT, tiered()] }, 2).tariff.price).toBe(0.1);
});

it('gives every hour of any schedule its own price and sell rate', () => {
  const day = fc.oneof(
    fc.nat(3).map((period) => Array(24).fill(period)),
    fc.array(fc.nat(3), { minLength: 24, maxLength: 24 }),
  );
  const year = fc.tuple(day, day, day).map((days) => table((month, hour) => days[month % 3][hour]));
  const energyratestructure = [0, 1, 2, 3].map((period) => [{ rate: period + 1, sell: period }]);
  fc.assert(
    fc.property(year, year, (weekday, weekend) => {
      const tariff = validate(
        tariffSchema,
        read({ energyratestructure, energyweekdayschedule: weekday, energyweekendschedule: weekend }).tariff,
      );
      checkTariff(tariff);
      WEEKDAYS.forEach((name, index) => {
        const found = table((month, hour) => {
          const { price, exportPrice } = dayPrices(tariff, name, month + 1).find(({ to }) => to > hour * 60);
          return `${price} ${exportPrice}`;
        });
        expect(found).toEqual(
          (index < 5 ? weekday : weekend).map((hours) => hours.map((period) => `${period + 1} ${period}`)),
        );
      });
    }),
    { seed: 4, numRuns: 15 },
  );
});

it('turns cumulative limits into surcharges', () => {
  expect(read(tiered('kWh daily')).tariff).toMatchObject({
    tiersPer: 'average-day',
    tiers: [
      { above: 10, surcharge: 0.05 },
      { above: 20, surcharge: -0.05 },
    ],
  });
});

it('keeps tiers out of a period that has none', () => {
  const { tariff } = read({
    energyratestructure: [...tiered().energyratestructure, [{ rate: 0.4 }]],
    energyweekdayschedule: table((month, hour) => Number(month % 11 === 0 && hour >= 22)),
  });
  expect(tariff.periods).toEqual([
    { name: 'Peak Dec–Jan', from: '22:00', to: '24:00', months: [1, 12], price: 0.4, tiers: [] },
  ]);
});

it('reads seasonal demand charges and the older names of charges', () => {
  const { tariff, warnings } = read({
    ...FLAT,
    flatdemandstructure: [[{ rate: 0 }], [{ rate: 5, adj: 1, max: 50 }, { rate: 4 }]],
    flatdemandmonths: [0, 0, 0, 0, 0, 1, 1, 0, 0, 0, 0, 0],
    fixedmonthlycharge: 7,
    annualmincharge: 200,
    lookbackPercent: 0.8,
    demandratchetpercentage: Array(12).fill(0),
  });
  expect(tariff).toMatchObject({
    demandPeriods: [
      { name: 'Monthly demand Jun–Jul', price: 6, months: [6, 7], tiers: [{ above: 50, surcharge: -2 }] },
    ],
    fixedCharge: { amount: 7, per: 'month' },
    minimumCharge: { amount: 200, per: 'year' },
  });
  expect(warnings).toEqual([expect.stringContaining('lookbackpercent')]);
});

it.each([
  ['Net Metering', undefined, { netMetering: { surplusPrice: 0 } }, 1],
  ['Net Metering', 0.04, { exportPrice: 0.04 }, 1],
  ['Net Billing Instantaneous', 0.04, { exportPrice: 0.04 }, 0],
  ['Net Billing Hourly', undefined, {}, 1],
  ['Buy All Sell All', 0.04, { feedIn: { price: 0.04 } }, 0],
])('reads %s with a sell rate of %s', (dgrules, sell, paid, count) => {
  const { tariff, warnings } = read({ dgrules, energyratestructure: [[{ rate: 0.1, sell }]] });
  expect(tariff).toEqual({ currency: 'USD', price: 0.1, ...paid });
  expect(warnings).toHaveLength(count);
});

it.each([
  [/"kWh\/kW" cannot be billed/, tiered('kWh/kW')],
  [/0\.1\.max: must be above 10/, tiered('kWh', 5)],
  [/no rates for period 1/, { ...FLAT, energyweekdayschedule: table(() => 1) }],
  [/12 months/, { ...FLAT, energyweekdayschedule: [[0]] }],
  [/"kVA" cannot be billed/, { ...FLAT, flatdemandstructure: [[{ rate: 3 }]], flatDemandUnits: 'kVA' }],
  [/rate: must be a number/, { energyratestructure: [[{ rate: 'cheap' }]] }],
  [/holds 2 rates/, { items: [FLAT, FLAT] }],
  [/no URDB rate/, { items: [] }],
  [/no URDB rate/, { price: 0.2, fixedCharge: { amount: 1, per: 'day' } }],
  [/not valid JSON/, '<html>'],
])('refuses with %s', (message, json) => {
  expect(() => read(json)).toThrow(
    expect.objectContaining({ name: 'Refusal', message: expect.stringMatching(message) }),
  );
});
