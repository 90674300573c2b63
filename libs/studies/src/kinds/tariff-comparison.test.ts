import { freezeStudy, resultTable, runStudy, summarise } from '../portable';

const window = { start: '2026-01-05', end: '2026-01-07', stepMinutes: 720, timeZone: 'UTC' };
const battery = { capacity: 12, maxCharge: 5, maxDischarge: 5 };
const cheapEvening = {
  name: 'cheap evening',
  price: 0.4,
  periods: [{ name: 'evening', from: '12:00', to: '24:00', price: 0.1 }],
};
const flat = { name: 'flat', price: 0.2, fixedCharge: { amount: 1, per: 'day' } };
const study = { kind: 'tariff-comparison', window, load: 1, battery, tariffs: [cheapEvening, flat] };

test('a day at a time prepares for a morning like the last, and only foresight for a surprise', async () => {
  const surprise = { name: 'surprise', price: [0.2, 0.21, 0.9, 0.2] };
  const { tariffs } = await runStudy({ ...study, tariffs: [cheapEvening, flat, surprise] });
  expect(tariffs.map(({ rank }) => rank)).toEqual([1, 3, 2]);
  expect(tariffs[0]).toMatchObject({ bill: expect.closeTo(8.4, 9), cycles: expect.closeTo(1, 9) });
  expect(tariffs[0].savings.daily).toBeCloseTo(3.6, 9);
  expect(tariffs[2].savings).toEqual({
    foresight: expect.closeTo(8.4, 9),
    daily: expect.closeTo(0.12, 9),
    'self-consumption': 0,
  });
});

test('self-consumption stores the surplus, and feed-in sells all of the PV', async () => {
  const tariffs = [flat, { price: 0.2, feedIn: { price: 0.05 } }];
  const result = await runStudy({ ...study, pv: [2, 0, 2, 0], tariffs, planning: 'self-consumption' });
  expect(result.tariffs[0]).toMatchObject({ bill: 2, bought: 0, selfSufficiency: 1 });
  expect(result.tariffs[1]).toMatchObject({ name: 'Tariff 2', bill: expect.closeTo(9.6 - 2.4, 9), sold: 48 });
  expect(summarise(result)).toMatch(/Saved by self-consumption/);
  expect(resultTable(result).rows).toHaveLength(4);
});

test('a day at a time remembers the peak that the month has already paid for', async () => {
  const tariffs = [{ price: [0.1, 0.1, 0.1, 0.11], demandCharge: 50 }];
  const {
    tariffs: [{ plan }],
  } = await runStudy({ ...study, load: [3, 3, 1, 1], tariffs, planning: 'daily', includePlans: true });
  expect(plan.import).toEqual([3, 3, 2, 0].map((power) => expect.closeTo(power, 8)));
});

test('the switches keep the battery off the grid', async () => {
  const home = {
    kind: 'home-schedule',
    window,
    load: 0,
    battery,
    tariff: { price: [0.1, 0.5, 0.5, 0.5], exportPrice: [0, 0.3, 0.3, 0.3] },
  };
  const costs = await Promise.all(
    [{}, { chargeFromGrid: false }, { exportFromBattery: false }].map(
      async (each) => (await runStudy({ ...home, ...each })).cost,
    ),
  );
  expect(costs).toEqual([expect.closeTo(-2.4, 9), 0, 0]);
});

test('at the break-even price both tariffs have the same bill', async () => {
  const vary = [{ parameter: 'price', period: 'evening', from: 0, to: 0.4 }];
  const { breakEven } = await runStudy({
    kind: 'cost-curve',
    window,
    load: 1,
    battery,
    tariff: cheapEvening,
    vary,
    breakEven: flat,
  });
  const atBreakEven = { ...cheapEvening, periods: [{ ...cheapEvening.periods[0], price: breakEven.at[0] }] };
  const { tariffs } = await runStudy({ ...study, tariffs: [atBreakEven, flat] });
  expect(tariffs[0].bill).toBeCloseTo(tariffs[1].bill, 9);
});

test("a rate file's fields can be overridden, and a frozen study no longer needs the file", async () => {
  const schedule = Array(12).fill(Array(24).fill(0));
  const rate = {
    energyratestructure: [[{ rate: 0.1, adj: 0.02 }]],
    energyweekdayschedule: schedule,
    energyweekendschedule: schedule,
    dgrules: 'Net Metering',
  };
  const sources = { readFile: async () => Buffer.from(JSON.stringify(rate)) };
  const fromFile = {
    ...study,
    battery: undefined,
    pv: [2, 0, 0, 0],
    tariffs: [{ file: 'rate.json', exportPrice: 0.05 }],
  };
  const { tariffs } = await runStudy(await freezeStudy(fromFile, sources));
  expect(tariffs[0].bill).toBeCloseTo(36 * 0.12 - 12 * 0.05, 9);
  await expect(runStudy(fromFile)).rejects.toThrow(/^tariffs.0.file: files cannot be read here/);
});

test('a net-metered bill at its minimum is the least possible, unless the surplus is paid', async () => {
  const tariffs = [0, 0.01].map((surplusPrice) => ({
    price: 0.2,
    minimumCharge: { amount: 1, per: 'day' },
    netMetering: { surplusPrice },
  }));
  const result = await runStudy({ ...study, pv: [3, 0, 3, 0], tariffs });
  expect(result.tariffs).toMatchObject([{ bill: expect.closeTo(2, 9), exact: true }, { exact: false }]);
});
