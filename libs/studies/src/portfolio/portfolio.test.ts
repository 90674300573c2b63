import { addPart, openPortfolio, resultTable, runStudy, summarise } from '../portable';

const window = { start: '2026-01-05', end: '2026-01-06', stepMinutes: 720, timeZone: 'UTC' };
const tariffs = [
  { name: 'flat', price: 0.2 },
  { name: 'cheap mornings', price: [0.1, 0.4] },
];
const study = { kind: 'portfolio', window, tariffs };

const table = (header, ...rows) =>
  Buffer.from(
    [`time,${header}`, ...rows.map((row, i) => `2026-01-05T${i ? 12 : '00'}:00Z,${row}`)].join('\n'),
  );
const FILES = {
  'wide.csv': table('early,late,broken', '3,1,1', '1,3,x'),
  'gappy.csv': table('home 1,home 10,home 2,', ',3,n.a. (moved),', ',1,vacant,'),
  'pv.csv': table('late', '0', '1'),
  'homes/a.csv': table('load (kW),pv (kW)', '3,0', '1,0'),
  'homes/b.csv': table('load (kW),pv (kW)', '1,0', '3,1'),
  'homes/c.csv': Buffer.from('nothing here'),
};
const sources = {
  readFile: async (path) => FILES[path],
  listFolder: async () => ['c.csv', 'b.csv', 'notes.pdf', 'a.csv'],
};

test('shows who gains and loses, the revenue, and the rebound peak that batteries make', async () => {
  const battery = { capacity: 48, maxCharge: 4, maxDischarge: 4 };
  const homes = [
    { name: 'stores', load: [1, 3] },
    { name: 'does not', load: [1, 3], battery: null },
  ];
  const result = await runStudy({ ...study, battery, homes });
  expect(result.tariffs[1]).toMatchObject({
    gain: 1,
    lose: 1,
    revenue: expect.closeTo(4.8 + 15.6, 9),
    shape: { netImport: [5, 3], peakStep: 0 },
  });
  expect(result.demand).toEqual({ netImport: [2, 6], peak: 6, peakStep: 1 });
  expect(summarise(result)).toMatch(/flat \(present\)/);
});

test.each([
  [{ file: 'wide.csv', pvFile: 'pv.csv', unit: 'kW' }, ['early', 'late', 'broken']],
  [{ files: 'homes', load: { column: 'load' }, pv: { column: 'pv' } }, ['a.csv', 'b.csv', 'c.csv']],
])('a home with bad data is reported and does not stop the rest (%#)', async (homes, names) => {
  const result = await runStudy({ ...study, homes }, sources);
  expect(result.homes.map(({ bills }) => bills[0])).toEqual(
    [9.6, 7.2].map((bill) => expect.closeTo(bill, 9)),
  );
  expect(resultTable(result).rows.map(([name]) => name)).toEqual(names);
  expect(result.warnings[0]).toMatch(/^1 home could not be run/);
  await expect(runStudy({ ...study, homes })).rejects.toThrow(/^homes.file: files cannot be read here/);
});

test('a column of a wide file without numbers is reported, and not taken for another home', async () => {
  const { homes, failed } = await runStudy({ ...study, homes: { file: 'gappy.csv', unit: 'kW' } }, sources);
  expect(homes.map(({ name }) => name)).toEqual(['home 10']);
  expect(failed).toEqual(
    ['home 1', 'home 2'].map((name) => ({
      name,
      message: expect.stringMatching('is empty, or holds mostly text'),
    })),
  );
});

test('parts run apart, sent as JSON and added in order, give the very same result', async () => {
  const homes = Array.from({ length: 25 }, (_, i) => ({
    name: `home ${i}`,
    load: i === 7 ? [1] : [Math.sqrt(i), 1 / (i + 1)],
  }));
  const portfolio = await openPortfolio({ ...study, homes });
  const parts = await Promise.all(
    [2, 1, 0].map(async (index) =>
      JSON.stringify(await (await openPortfolio({ ...study, homes })).runPart(index)),
    ),
  );
  const sum = parts.reverse().reduce((total, part) => addPart(total, JSON.parse(part)), portfolio.empty());
  expect(portfolio.finish(sum)).toEqual(await runStudy({ ...study, homes }));
});
