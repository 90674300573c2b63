import { bandSchema, validate } from '@gridhull/contracts';
import { gridOf } from '@gridhull/series';
import fc from 'fast-check';
import { resolveBand } from './bands';
import { coverageOf } from './coverage';
import { Inputs } from './inputs';
import { freezeStudy } from './run';

const window = { start: '2026-01-10', end: '2026-01-11', stepMinutes: 60, timeZone: 'UTC' };

/** Ten made-up days, of which the window is the last. */
const stored = (value) => ({
  start: '2026-01-01T00:00:00Z',
  stepMinutes: 60,
  unit: 'kW',
  values: Array.from({ length: 240 }, (_, step) => value(Math.floor(step / 24), step % 24)),
});
const sun = (hour) => (hour >= 8 && hour < 16 ? 2 : 0);
const FORECASTS = {
  flat: stored(() => 10),
  // Errors of −4 to 4 by day, twice that from noon, and 100 in the window.
  metered: stored((day, hour) => 10 + (day === 9 ? 100 : (day - 4) * (hour < 12 ? 1 : 2))),
  sun: stored((day, hour) => sun(hour) / (day === 9 ? 2 : 1)),
  harvest: stored((day, hour) => sun(hour) * (day % 2 ? 0 : 1.5)),
  gapped: {
    ...stored((_, hour) => [null, 8, 12, 11][hour] ?? (hour ? 10 : null)),
    filled: { fill: 'line', runs: [[220, 222]] },
  },
};
const sources = { forecast: async (id) => FORECASTS[id] };
const place = (field = 'load') => ({
  field,
  grid: gridOf(window),
  unit: 'kW' as const,
  inputs: new Inputs(sources),
});
const resolve = (band, where = place()) => resolveBand(validate(bandSchema, band), where);
const fromHistory = (history = {}, expected: unknown = { forecast: 'flat' }) => ({
  expected,
  history: { actual: { forecast: 'metered' }, ...history },
});
const edgesAt = ({ lower, upper }, step) => [lower[step], upper[step]];

test('a share is of the size of the value', async () => {
  expect(edgesAt(await resolve({ expected: -8, share: 0.25 }), 0)).toEqual([-10, -6]);
  expect(() => resolve({ expected: 8, share: 10 })).toThrow(/share.*0\.1 is plus or minus 10%/);
});

test('errors are taken by time of day, from before the window', async () => {
  const where = place();
  const band = await resolve(fromHistory({ lowerQuantile: 0.25, upperQuantile: 0.75 }), where);
  // 27 errors, three of each: the 7th is −2 and the 21st is 2.
  expect([edgesAt(band, 5), edgesAt(band, 18)]).toEqual([
    [8, 12],
    [6, 14],
  ]);
  expect(where.inputs.warnings).toEqual([
    'load: the band is P25 to P75 of the absolute errors by time of day, in 216 steps from 2026-01-01 00:00 to 2026-01-10 00:00',
  ]);
});

test('days and until choose the history, and hindsight is named', async () => {
  const where = place();
  expect(edgesAt(await resolve(fromHistory({ days: 7, until: '2026-01-11' }), where), 5)).toEqual([9, 110]);
  expect(where.inputs.warnings[0]).toMatch(/reaches past the window's start/);
});

test.each([
  ['absolute', [0, 2]],
  ['relative', [0, 1.5]],
])('PV by %s errors has no band at night and is never negative', async (errors, noon) => {
  const band = await resolve(
    fromHistory({ actual: { forecast: 'harvest' }, errors }, { forecast: 'sun' }),
    place('pv'),
  );
  expect([7, 12, 16].map((step) => edgesAt(band, step))).toEqual([[0, 0], noon, [0, 0]]);
});

test.each([
  [fromHistory({ until: '2026-01-04' }), 'load.history', /3 days had both .* 7 are needed/],
  [fromHistory({ actual: [1, 2] }), 'load.history', /too little history/],
  [fromHistory({ until: 'Monday' }), 'load.history.until', /not a date/],
  [fromHistory({}, Array(24).fill(1)), 'load.history.forecast', /is required/],
])('refusal %#', async (band, field, message) => {
  await expect(resolve(band)).rejects.toMatchObject({
    faults: [{ field, message: expect.stringMatching(message) }],
  });
});

test('any history gives a band that holds the forecast and is not negative', async () => {
  const past = fc.array(fc.integer({ min: 0, max: 50 }), { minLength: 168, maxLength: 168 });
  await fc.assert(
    fc.asyncProperty(past, past, fc.nat(50), async (forecast, actual, value) => {
      const { lower, upper } = await resolve(fromHistory({ forecast, actual }, value));
      return lower.every((low, step) => low >= 0 && low <= value && value <= upper[step]);
    }),
    { seed: 5, numRuns: 25 },
  );
});

test('a frozen study keeps the numbers and needs no history', async () => {
  const study = {
    kind: 'dispatch',
    window,
    unit: 'kW',
    load: fromHistory(),
    generators: [{ name: 'gas', linearCost: 1 }],
  };
  const frozen = await freezeStudy(study, sources);
  expect(await resolve(frozen['load'])).toEqual(await resolve(study.load));
  expect(await freezeStudy(frozen)).toEqual(frozen);
});

test('gaps and filled steps are left out of the coverage, also once frozen', async () => {
  const where = place();
  const band = await resolve({ expected: 10, share: 0.1 });
  const coverage = await coverageOf('actual', { forecast: 'gapped' }, band, where);
  expect(coverage).toMatchObject({ steps: 21, inside: 19, below: 1, above: 1 });
  const frozen = JSON.parse(JSON.stringify(where.inputs.replacements.get('actual')));
  expect(await coverageOf('actual', frozen, band, place())).toEqual(coverage);
});

test('a night without PV is no hit', async () => {
  const band = await resolve({ expected: { forecast: 'sun' }, share: 0.1 });
  expect(await coverageOf('actual', { forecast: 'harvest' }, band, place())).toMatchObject({
    steps: 8,
    below: 8,
  });
});
