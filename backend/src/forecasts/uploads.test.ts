import { readSeries } from '@gridhull/series';
import { HOME, LOAD_CSV, PRICE_CSV } from '../../test/fixtures';
import { refused, testServer } from '../../test/test-server';
import { API_SCHEMAS } from '../openapi/schemas';

const { api, upload } = testServer();
const timeZone = 'Europe/Berlin';
const got = async (path) => (await api('get', path).expect(200)).body;
const preview = async (csv, fields = {}) =>
  API_SCHEMAS.ForecastPreview.parse((await upload(csv, fields, 'forecasts/preview').expect(200)).body);
const TWO =
  'Time,House (kW),Solar (W)\n2026-01-05 00:00,2,500\n2026-01-05 01:00,1,\n2026-01-05 02:00,3,250\n';

describe('a preview', () => {
  it('answers open questions and wrong options with 200', async () => {
    const { reading, faults } = await preview(TWO, { timeZone });
    expect(reading).toBeUndefined();
    expect(faults).toMatchObject([{ field: 'column', choices: ['House (kW)', 'Solar (W)'] }]);
    const wrong = await preview(TWO, { year: '20', cumulative: 'perhaps' });
    expect(wrong.faults.map(({ field }) => field)).toEqual(['year', 'cumulative']);
  });

  it('takes options that are not text', async () => {
    const meter = 'Time,Meter (kWh)\n2026-01-05T00:00Z,10\n2026-01-05T01:00Z,11\n2026-01-05T02:00Z,13\n';
    expect((await preview(meter, { cumulative: 'true' })).reading.values).toEqual([1, 2]);
    expect((await preview(meter, { cumulative: 'false' })).reading.values).toEqual([10, 11, 13]);
    const typical = 'Month,Day,Hour,PV (kW)\n1,1,0,2\n1,1,1,1\n1,1,2,3\n';
    const { reading } = await preview(typical, { year: '2031', timeZone: 'UTC' });
    expect(Date.parse(reading.start)).toBe(Date.UTC(2031, 0, 1));
  });

  it('thins a long series, and keeps its peaks and the place of its gaps', async () => {
    const odd = { 777: 9, 778: -4, 30_001: '' };
    const rows = Array.from(
      { length: 40_001 },
      (_, step) => `${new Date(Date.UTC(2026, 0, 1, 0, step)).toISOString()},${odd[step] ?? 1}`,
    );
    const { reading } = await preview(`Time,Load (kW)\n${rows.join('\n')}`);
    expect(reading).toMatchObject({ stepMinutes: 2, thinned: { steps: 40_001, stepMinutes: 1 } });
    expect(reading.values).toHaveLength(20_002);
    expect(reading.values.slice(387, 391)).toEqual([1, 9, -4, 1]);
    expect(reading.gaps).toEqual({ steps: 1, count: 1, first: [[30_001, 30_002]] });
  });
});

describe('an upload', () => {
  const batch = (series) => upload(TWO, { timeZone, series: JSON.stringify(series) }, 'forecasts/batch');
  const house = { name: 'House', column: 'House' };

  it('stores several columns, or none', async () => {
    expect((await refused(batch([house, { name: 'Wind', column: 'Wind' }]))).field).toBe('series.1.column');
    expect((await refused(batch([]))).field).toBe('series');
    expect((await refused(upload(TWO, { series: '[{' }, 'forecasts/batch'))).field).toBe('series');
    expect(await got('forecasts')).toEqual([]);
    const { body } = await batch([house, { name: 'Roof', column: 'Solar', fill: 'line' }]).expect(201);
    expect(await Promise.all(body.map(({ id }) => got(`forecasts/${id}`)))).toMatchObject([
      { name: 'House', kind: 'load', values: [2, 1, 3], filledSteps: 0 },
      { name: 'Roof', kind: 'pv', values: [0.5, 0.375, 0.25], filledSteps: 1 },
    ]);
  });

  it('refuses a file past the limit', async () => {
    const before = await got('forecasts');
    const fault = await refused(upload(new ArrayBuffer(100 * 2 ** 20 + 1), { name: 'Large' }), 413);
    expect(fault.message).toContain('100 MB');
    expect(await got('forecasts')).toEqual(before);
  });

  it('remembers filled steps for the studies that use them', async () => {
    const { id } = (await upload(LOAD_CSV, { name: 'Filled', timeZone, fill: 'line' }).expect(201)).body;
    expect(API_SCHEMAS.Forecast.parse(await got(`forecasts/${id}`))).toMatchObject({
      missing: 0,
      lower: [0.5, 1.25, 0.625, 0],
      filled: { fill: 'line', runs: [[2, 3]] },
    });
    const warningsTo = async (end) => {
      const study = {
        ...HOME,
        window: { ...HOME.window, end },
        load: { forecast: id },
        tariff: { price: 0.2 },
      };
      return (await api('post', 'run').send(study).expect(200)).body.warnings;
    };
    expect(await warningsTo('2026-01-05T02:00')).toEqual([]);
    expect(await warningsTo('2026-01-05T03:00')).toEqual([
      'load: 1 missing value inside the window, at 2026-01-05 02:00, filled at upload with a straight line',
    ]);
  });

  it('leaves open a gap that has nothing to go by, and says so', async () => {
    const { body } = await upload(LOAD_CSV, { name: 'Open', timeZone, fill: 'previous-day' }).expect(201);
    expect(body).toMatchObject({
      missing: 1,
      filledSteps: 0,
      warnings: [expect.stringContaining('left open')],
    });
  });
});

describe('a download reads back the same', () => {
  const NAMES = [
    '=1+1',
    '+a',
    '-a',
    '@a',
    'PV max',
    'Load (Wh)',
    'Price in EUR/MWh',
    'time',
    '2026',
    'Total',
    'a;b',
    'Meter reading',
    'Hour ending',
    '# 1',
  ];

  it.each(NAMES)('for a forecast named %s', async (name) => {
    for (const csv of [LOAD_CSV, PRICE_CSV]) {
      const { id } = (await upload(csv, { name, timeZone }).expect(201)).body;
      const { start, stepMinutes, unit, values, lower, upper } = await got(`forecasts/${id}`);
      const { text } = await api('get', `forecasts/${id}/csv`).expect(200);
      expect(text.split('\n')[0]).not.toMatch(/(^|,)"?[=+\-@]/);
      const reading = await readSeries(Buffer.from(text));
      expect(reading).toMatchObject({ start, stepMinutes, unit, values });
      expect([reading.lower, reading.upper]).toEqual([lower, upper]);
    }
  });

  const { window, battery } = HOME;
  const generators = [{ name: '=Base', linearCost: 1, quadraticCost: 0.3 }];
  const load = { lower: [2, 1], upper: [3, 5] };
  it.each([HOME, { kind: 'dispatch', window, unit: 'kW', load, battery, generators }])(
    'for each column of a $kind',
    async (study) => {
      const { id } = (await api('post', 'studies').send({ name: 'Plan', study }).expect(201)).body;
      const { text } = await api('get', `studies/${id}/csv`).expect(200);
      const [header, ...rows] = text
        .trim()
        .split('\n')
        .map((line) => line.split(','));
      expect(header.filter((name) => /^[=+\-@]/.test(name))).toEqual([]);
      for (const [index, column] of [...header.entries()].slice(1)) {
        const { start, values } = await readSeries(Buffer.from(text), { column: column.replace(/^'/, '') });
        expect([column, Date.parse(start), values]).toEqual([
          column,
          Date.UTC(2026, 0, 4, 23),
          rows.map((row) => Number(row[index])),
        ]);
      }
    },
  );
});
