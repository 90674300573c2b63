import { PlanMemory, runStudy, summarise } from '../portable';

// Two days at 1 kW: 24 kWh in the mornings and 24 kWh in the evenings.
const window = { start: '2026-01-05', end: '2026-01-07', stepMinutes: 720, timeZone: 'UTC' };
const evening = { name: 'evening', from: '12:00', to: '24:00', price: 0.3 };
const summer = { ...evening, name: 'summer', price: 0.9, months: [7] };
const timed = { name: 'timed', price: 0.1, periods: [summer, evening] };
const flat = { name: 'flat', price: 0.25 };
const battery = { capacity: 8, maxCharge: 5, maxDischarge: 5 };
const compare = (tariffs, rest) => runStudy({ kind: 'tariff-comparison', window, load: 1, tariffs, ...rest });
const against = (more = {}) => ({ breakEven: { tariff: 0, rival: 1, ...more } });

test.each([
  ['price', 0.3, (12 - 2.4 - 1) / 24],
  ['allPrices', 0, 1.4 / 48],
  ['levelSlope', 0, 1.4 / 24],
])('a tariff with a demand charge breaks even over %s', async (parameter, present, at) => {
  const result = await compare([{ ...timed, demandCharge: 1 }, flat], against({ parameter }));
  expect(result.breakEven).toMatchObject({ sampled: true, present, at: expect.closeTo(at, 9) });
  expect(result.breakEven.exactRange).toBeUndefined();
  expect(summarise(result)).toMatch(/timed breaks even with flat .*\(sampled at/);
});

test('under net metering a dearer period can lower the bill, so both sides are searched', async () => {
  const netted = { ...timed, price: 0.5, netMetering: { surplusPrice: 0 } };
  const { breakEven } = await compare([netted, { price: 0.25 }], { pv: [0, 1.5, 0, 1.5], ...against() });
  expect(breakEven).toMatchObject({ period: 'evening', at: expect.closeTo((12 - 6) / 12, 9) });
});

test('with a battery and k, the sampled break-even is that of the exact curve over the range it names', async () => {
  const tariff = { ...timed, levelSlope: 0.05, exportPrice: 0.05 };
  const { breakEven } = await compare([tariff, flat], { battery, ...against() });
  const vary = [{ parameter: 'price', period: 'evening', ...breakEven.exactRange }];
  const curve = await runStudy({
    kind: 'cost-curve',
    window,
    load: 1,
    battery,
    tariff,
    vary,
    breakEven: flat,
  });
  expect(curve.breakEven.at).toEqual([expect.closeTo(breakEven.at, 5)]);
});

test('a price that the battery avoids has no break-even', async () => {
  const result = await compare([timed, flat], { battery: { ...battery, capacity: 12 }, ...against() });
  expect(result.breakEven).toMatchObject({ at: null, difference: null });
  expect(summarise(result)).toMatch(
    /timed stays cheaper than flat with the price of "evening" from 0 to 3.3/,
  );
});

test.each([
  [0.11, 0.2, 'to'],
  [0.5, 0.6, 'from'],
])('a curve from %d to %d without a crossing names its nearer end', async (from, to, nearerEnd) => {
  const vary = [{ parameter: 'price', period: 'evening', from, to }];
  const home = { window, load: 1, battery: { ...battery, capacity: 0 } };
  const { breakEven } = await runStudy({ kind: 'cost-curve', ...home, tariff: timed, vary, breakEven: flat });
  expect(breakEven).toMatchObject({ at: [], nearerEnd });
});

test.each([8, 1.5])('from %d kWh, the best size under tiers holds one evening', async (capacity) => {
  const tiered = { ...timed, tiers: [{ above: 10, surcharge: 0.02 }] };
  const bestSize = { tariff: 0, pricePerKwh: 100, lifetimeYears: 10 };
  const result = await compare([tiered], { battery: { ...battery, capacity }, bestSize });
  const yearlySaving = 12 * 0.2 * 365;
  expect(result.sizing).toMatchObject({
    capacity: 12,
    yearlySaving: expect.closeTo(yearlySaving, 5),
    gain: expect.closeTo(10 * yearlySaving - 1200, 4),
  });
  expect(result.sizing.exactRange).toBeUndefined();
  expect(result.warnings).toEqual([expect.stringContaining('48 hours to stand for the whole year')]);
  expect(summarise(result)).toMatch(/the best size is 12 kWh \(sampled/);
});

test.each([
  [against({ rival: 2 }), /^breakEven.rival: must be a place in tariffs, from 0 to 1/],
  [against({ rival: 0 }), /^breakEven.rival: must be another tariff/],
  [against({ period: 'summer' }), /^breakEven.period: "summer" never sets the price/],
  [against({ tariff: 1, rival: 0 }), /^breakEven.parameter: the tariff has no period/],
  [{ bestSize: { tariff: 0, pricePerKwh: 1, lifetimeYears: 1 } }, /^bestSize: needs a battery/],
])('%j is refused', (question, message) => expect(compare([timed, flat], question)).rejects.toThrow(message));

test('a memory spares the plans that did not change, and changes no result', async () => {
  const plans = new PlanMemory();
  const bestSize = { tariff: 0, pricePerKwh: 100, lifetimeYears: 10 };
  const first = { kind: 'tariff-comparison', window, load: 1, battery, tariffs: [timed, flat], bestSize };
  const results = [];
  for (const change of [
    against(),
    { ...against({ parameter: 'levelSlope' }), tariffs: [timed, { ...flat, price: 0.3 }] },
    { ...against({ parameter: 'allPrices' }), tariffs: [flat, timed] },
    { ...against(), load: 2 },
  ]) {
    results.push(await runStudy({ ...first, ...change }, { plans }));
    expect(results.at(-1)).toEqual(await runStudy({ ...first, ...change }));
  }
  expect(results[2].tariffs[1].charges).toBe(results[0].tariffs[0].charges);
});
