import { runStudy as runFromDisk } from './index';
import { freezeStudy, resultCsv, resultTable, runAndFreeze, runStudy, summarise } from './portable';

const window = {
  start: '2026-01-05T12:00',
  end: '2026-01-05T14:00',
  stepMinutes: 60,
  timeZone: 'Europe/Paris',
};
const peak = { name: 'peak', from: '13:00', to: '14:00', price: 3 };
const tariff = { currency: 'EUR', price: 1, periods: [peak] };
const home = {
  kind: 'home-schedule',
  window,
  load: [1, 2],
  battery: { capacity: 1, maxCharge: 1, maxDischarge: 1 },
  tariff,
};
const grid = {
  kind: 'dispatch',
  window,
  unit: 'MW',
  load: 5,
  generators: [{ name: '=coal', linearCost: 10 }],
};
const curve = {
  ...home,
  kind: 'cost-curve',
  vary: [{ parameter: 'price', period: 'peak', from: 0.5, to: 4 }],
};

const stored = (unit, values, band = {}) => ({
  start: '2026-01-05T11:00:00Z',
  stepMinutes: 60,
  unit,
  values,
  ...band,
});
const forecasts = {
  band: stored('kW', [2000, 5000], { lower: [1000, 3000], upper: [3000, 4000] }),
  gappy: stored('kW', [1, null]),
  spot: stored('SEK/kWh', [1, 2]),
};
const sources = { forecast: async (id) => forecasts[id] };

test('a home shifts one kWh from the peak', async () => {
  const result = await runStudy(home);
  expect(result).toMatchObject({
    start: '2026-01-05T11:00:00Z',
    cost: 5,
    costWithoutBattery: 7,
    saving: 2,
    warnings: [],
  });
  expect(summarise(result)).toMatch(/2026-01-05 12:00 to 2026-01-05 14:00[^]*Saving +2 EUR/);
  expect(resultCsv(result)).toMatch(/^time,load \(kW\),.*\n2026-01-05T12:00:00\+01:00,1,0,1,0,2,/);
});

test('a cost curve lists its formulas', async () => {
  const result = await runStudy(curve);
  expect(resultTable(result).rows.map((row) => row.slice(1, 4))).toEqual([
    [0.5, 1, '1 + 2·λ'],
    [1, 4, '2 + 1·λ'],
  ]);
  expect(summarise(result)).toContain('2 regions');
});

test("a generator's name stays text in a spreadsheet", async () => {
  expect(resultCsv(await runStudy(grid))).toContain(",'=coal (MW),'=coal lower (MW),");
});

test('negative PV counts as load', async () => {
  expect((await runStudy({ ...home, pv: [-0.5, 1] })).series).toMatchObject({ load: [1.5, 2], pv: [0, 1] });
  const { hull } = await runStudy({ ...grid, pv: { lower: -1, upper: 2 } });
  expect(hull.demand).toEqual({ lower: [3, 3], upper: [6, 6] });
});

test("a file named twice is read once, in the window's zone, then scaled and added to", async () => {
  const readFile = jest.fn(async () =>
    new TextEncoder().encode('time,use (Wh),sun (W)\n2026-01-05 12:00,1000,500\n2026-01-05 13:00,2000,0'),
  );
  const study = {
    ...home,
    load: { file: 'a', column: 'use', scale: 2, add: 1 },
    pv: { file: 'a', column: 'sun' },
  };
  expect((await runStudy(study, { readFile })).series).toMatchObject({ load: [3, 5], pv: [0.5, 0] });
  expect(readFile).toHaveBeenCalledTimes(1);
});

test('a frozen study holds numbers in its own unit, and gives the same result', async () => {
  const study = {
    ...grid,
    load: { forecast: 'band' },
    pv: { lower: 0, upper: { forecast: 'gappy', fill: 'zero' } },
  };
  const before = JSON.stringify(study);
  const { study: frozen, result } = await runAndFreeze(study, sources);
  expect(frozen).toEqual({
    ...grid,
    load: { lower: [1, 3], expected: [2, 5], upper: [3, 5] },
    pv: { lower: 0, upper: [0.001, 0] },
  });
  expect(await freezeStudy(study, sources)).toEqual(frozen);
  expect(JSON.stringify(study)).toBe(before);
  expect(result.warnings).toEqual([
    expect.stringMatching(/^load: .*13:00.*widened/),
    expect.stringMatching(/^pv.upper: .*filled with zero/),
  ]);
  expect(await runStudy(frozen)).toEqual({ ...result, warnings: [] });
});

test('a negative scale turns a band over', async () => {
  const { load } = await freezeStudy({ ...grid, load: { forecast: 'band', scale: -1, add: 10 } }, sources);
  expect(load).toEqual({ lower: [7, 5], expected: [8, 5], upper: [9, 7] });
});

test('prices in another currency draw a warning', async () => {
  const { warnings } = await runStudy(
    { ...home, tariff: { ...tariff, price: { forecast: 'spot' } } },
    sources,
  );
  expect(warnings).toEqual([expect.stringMatching(/^tariff.price: .*SEK\/kWh and the tariff in EUR/)]);
});

test.each([
  [{ ...home, load: [1] }, /^load: has 1 value, but the window has 2 steps/],
  [{ ...home, load: { file: 'a.csv' } }, /^load.file: files cannot be read here/],
  [{ ...home, load: { forecast: 'gone' } }, /^load.forecast: no stored forecast/],
  [{ ...home, load: { forecast: 'spot' } }, /^load: must be power/],
  [{ ...home, load: { forecast: 'gappy' } }, /^load.fill: .*2026-01-05 13:00/],
  [{ ...home, tariff: { price: { forecast: 'band' } } }, /^tariff.price: must be a price/],
  [
    { ...home, tariff: { price: 1, exportPrice: 'import', periods: [{ ...peak, exportPrice: 0 }] } },
    /^tariff.periods.0.exportPrice/,
  ],
  [{ ...curve, tariff: { price: 1 } }, /^vary.0.period: the tariff has no period/],
  [{ ...curve, tariff: { price: 1, periods: [{ ...peak, days: ['sun'] }] } }, /^vary.0.period: "peak" never/],
  [
    { ...grid, pv: { lower: [0, 2], upper: 1 } },
    /^pv: lower \(2 MW\) is above upper \(1 MW\) at 2026-01-05 13:00/,
  ],
  [{ ...grid, pv: { lower: 0, upper: 1, expected: 2 } }, /^pv.expected: 2 MW at 2026-01-05 12:00 is outside/],
])('refusal %#', (study, message) => expect(runStudy(study, sources)).rejects.toThrow(message));

test('on disk, a missing file, a folder and a stored forecast are refused on their field', async () => {
  const run = (load) => runFromDisk({ ...home, load }, { folder: __dirname });
  await expect(run({ file: 'absent.csv' })).rejects.toThrow(/^load.file: .*absent.csv does not exist/);
  await expect(run({ file: 'kinds' })).rejects.toThrow(/^load.file: .*is a folder/);
  await expect(run({ forecast: 'a' })).rejects.toThrow(/^load.forecast: .*only on a server/);
});
