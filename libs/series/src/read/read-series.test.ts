import { Refusal } from '@gridhull/contracts';
import fc from 'fast-check';
import { formatLocal, formatWithOffset } from '../time/local-time';
import { seriesCsv } from '../write-csv';
import { readSeries } from './read-series';

const berlin = { timeZone: 'Europe/Berlin' };
const read = (text, options = {}, zone?) => readSeries(new TextEncoder().encode(text), options, zone);
const faults = (text, options = {}, zone?) =>
  read(text, options, zone).then(
    () => [],
    (refusal) => refusal.faults,
  );
const hours = (header, ...rows) =>
  [header, ...rows.map((row, hour) => `2026-05-04T0${hour}:00Z,${row}`)].join('\n');
const clock = (date, ...times) =>
  ['time,kW', ...times.map((time, index) => `${date} ${time},${index + 1}`)].join('\n');

describe('layouts', () => {
  test.each([
    ['a mark and CRLF', '\ufefftime,kW\r\n2026-05-14 00:00,1\r\n2026-05-14 01:00,2.5\r\n'],
    ['US dates with AM', 'When,Use (Wh)\n5/14/2026 12:00:00 AM,"1,000"\n5/14/2026 1:00:00 AM,"2,500.0"'],
    [
      'semicolons and decimal commas',
      'Zeit;Last [kW]\n14.05.26 00:00;1\n14.05.26 01:00;2,5',
      { dateOrder: 'dmy' },
    ],
    ['date and time apart', 'Date\tTime\tload_kw\n14/05/2026\t00:00\t1\n14/05/2026\t01:00\t2.5'],
    ['a falling order', 'time,kW\n2026-05-14T01:00+02:00,2.5\n2026-05-13T22:00:00.000Z,1'],
    ['a title and totals', 'Made,2026-06-01 09:00\n\n,kW\n2026-05-14,1\n2026-05-14 01:00,2.5\nTotal,3.5'],
    ['no header', '2026-05-14 00:00,1\n2026-05-14 01:00,2.5', { unit: 'kW' }],
    ['ends', 'period_end,kW\n2026-05-14 01:00,1\n2026-05-14 02:00,2.5'],
    [
      'an end before a start',
      'End,Start,kW\n2026-05-14 01:00,2026-05-14 00:00,1\n2026-05-14 02:00,2026-05-14 01:00,2.5',
    ],
    ['a zone in the header', 'time (UTC),kW\n2026-05-13 22:00,1\n2026-05-13 23:00,2.5'],
    ['an offset in the header', 'time (UTC+1),kW\n2026-05-13 23:00,1\n2026-05-13 24:00,2.5'],
  ])('%s', async (_, text, options = {}) => {
    expect(await read(text, { ...berlin, ...options })).toMatchObject({
      start: '2026-05-13T22:00:00Z',
      stepMinutes: 60,
      unit: 'kW',
      values: [1, 2.5],
    });
  });

  test('missing rows and marks are gaps, also at the ends', async () => {
    const text = `${hours('time,kW', '-', 1, 'N/A', 2)}\n2026-05-04T05:00Z,`;
    expect((await read(text)).values).toEqual([null, 1, null, 2, null, null]);
  });

  test('an unbroken run of days settles their order, with a warning', async () => {
    const reading = await read('time,kW\n03/04/2026 23:00,1\n03/05/2026 00:00,2', berlin);
    expect(reading).toMatchObject({
      start: '2026-03-04T22:00:00Z',
      warnings: [expect.stringContaining('month/day/year')],
    });
  });
});

test.each([
  ['PV_1kW [Wh]', 'kW', 0.5],
  ['load_mw', 'kW', 500_000],
  ['Price (EUR/MWh)', 'EUR/kWh', 0.5],
  ['price_eur_per_mwh', 'EUR/kWh', 0.5],
  ['Rate p/kWh', 'GBP/kWh', 5],
  ['net_kwh', 'kW', 500],
])('500 under "%s" is in %s: %d', async (heading, unit, value) => {
  expect(await read(hours(`time,${heading}`, 500, 500))).toMatchObject({ unit, values: [value, value] });
});

test.each(['PV 5 kW', 'Sun (W/m2)', 'Price per kWh', 'price_kwh', 'CO2 (g/kWh)', 'Size kWp'])(
  '"%s" states no unit',
  async (heading) => {
    expect(await faults(hours(`time,${heading}`, 1, 2))).toMatchObject([{ field: 'unit' }]);
  },
);

describe('clock changes', () => {
  test.each([
    [['01:30', '02:00', '02:30', '02:00', '02:30', '03:00'], {}, [1, 2, 3, 4, 5, 6]],
    [['03:00', '02:30', '02:00', '02:30', '02:00', '01:30'], {}, [6, 5, 4, 3, 2, 1]],
    [['01:30', '02:00', '02:00', '02:30', '02:30', '03:00'], {}, [1, 2, 4, 3, 5, 6]],
    [['01:30', '02:30', '02:00', '02:30', '03:00'], {}, [1, null, 2, 3, 4, 5]],
    [['01:30', '02:00', '02:30', '03:00'], {}, [1, 2, 3, null, null, 4]],
    [['02:00', '02:30', '03:00', '02:30', '03:00', '03:30'], { stamps: 'end' }, [1, 2, 3, 4, 5, 6]],
    [['02:00', '02:30', '02:00', '02:30', '03:00', '03:30'], { stamps: 'end' }, [1, 2, 3, 4, 5, 6]],
  ])('autumn as %j %j', async (times, options, values) => {
    expect(await read(clock('2026-10-25', ...times), { ...berlin, ...options })).toMatchObject({
      start: '2026-10-24T23:30:00Z',
      values,
    });
  });

  test('a row in the skipped hour moves where there is room, and is otherwise left out', async () => {
    expect(await read(clock('2026-03-29', '01:00', '02:00', '04:00'), berlin)).toMatchObject({
      values: [1, 2, 3],
      warnings: [expect.stringMatching(/line 3: moved/)],
    });
    expect(await read(clock('2026-03-29', '01:00', '02:00', '03:00'), berlin)).toMatchObject({
      values: [1, 3],
      warnings: [expect.stringMatching(/line 3: left out/)],
    });
  });
});

describe('bands', () => {
  const text = hours('time,Measured,Noon forecast,Noon P10,Noon P90', '9,2,1,3', '9,5,4,6');

  test('go with their own forecast only', async () => {
    expect(await read(text, { column: 'noon', unit: 'kW' })).toMatchObject({
      column: 'Noon forecast',
      lower: [1, 4],
      upper: [3, 6],
    });
    expect((await read(text, { column: 'measured', unit: 'kW' })).lower).toBeUndefined();
    expect((await read(text, { column: 'p10', unit: 'kW' })).values).toEqual([1, 4]);
  });

  test('need no column where there is one series, or a band alone', async () => {
    expect(await read(hours('time,PV (W),P10,P90', '2000,1000,4000', '0,0,0'))).toMatchObject({
      values: [2, 0],
      upper: [4, 0],
    });
    expect((await read(hours('time,min (kW),max (kW)', '1,3', '2,6'))).values).toEqual([2, 4]);
  });
});

describe('refusals', () => {
  test('every open question comes at once, with its choices', async () => {
    expect(await faults('time,a,b\n03/04/2026 00:00,1,2\n03/04/2026 01:00,1,2')).toMatchObject([
      { field: 'dateOrder', choices: ['dmy', 'mdy'] },
      { field: 'timeZone' },
      { field: 'column', choices: ['a', 'b'] },
      { field: 'unit', choices: expect.arrayContaining(['kW']) },
    ]);
  });

  test("the fallback zone does not answer for a header's abbreviation", async () => {
    const text = clock('2026-05-04', '00:00', '01:00');
    expect((await read(text, {}, 'Asia/Tokyo')).start).toBe('2026-05-03T15:00:00Z');
    expect(await faults(text.replace('time', 'time (EST)'), {}, 'Asia/Tokyo')).toMatchObject([
      { field: 'timeZone' },
    ]);
  });

  test.each([
    [hours('time,kW', 1, '2.O', 3), 3, /"2.O"/],
    [hours('time,kW', 1, '0x10', 3), 3, /not a number/],
    [hours('time,kW', 1, '1e999'), 3, /too large/],
    [hours('time,kW', 1, '2,5'), 3, /3 cells/],
    [hours('time,kW', 1.5, 2.5, '"3,5"'), 4, /decimal point/],
    [hours('time,kW', 1, '"2'), 3, /never closed/],
    [hours('time,kW\nsoon,1', 1, 2), 2, /"soon" is not a time/],
    [hours('"time\nof day",kW', 1, 'x'), 4, /"x"/],
    [clock('2026-02-30', '00:00', '01:00'), 2, /not a date/],
    [clock('2026-05-04', '00:00', '01:00', '01:00'), 4, /01:00 has the value 3 here and 2 on line 3/],
    [clock('2026-05-04', '00:00', '01:00', '02:00', '02:20', '03:00', '04:00'), 5, /evenly spaced/],
    [
      clock(
        '2026-05-04',
        ...'0:00 1:00 2:00 3:00 4:00 5:00 6:00 6:15 6:30 6:45 7:00 7:15 7:30 7:45'.split(' '),
      ),
      2,
      /step changes/,
    ],
  ])('%j is refused at line %d', async (text, line, message) => {
    expect(await faults(text, berlin)).toMatchObject([{ line, message: expect.stringMatching(message) }]);
  });

  test('a mutated file gives a reading or a refusal', async () => {
    const file = [...hours('time,PV (kW),P10,P90', '2,1,3', '"2.5",1,3', '-,,', '4,2,5')];
    const edits = fc.array(
      fc.tuple(fc.nat(file.length), fc.nat(30), fc.constantFrom(...',;"\n-:.09 Z', '')),
      { maxLength: 3 },
    );
    const survives = async (edits) => {
      const text = edits
        .reduce((chars, [at, cut, put]) => chars.toSpliced(at, cut % 3 ? 1 : cut, put), file)
        .join('');
      await read(text, berlin).then(
        ({ values }) => expect(values.every((value) => value === null || Number.isFinite(value))).toBe(true),
        (error) => expect(error).toBeInstanceOf(Refusal),
      );
    };
    await fc.assert(fc.asyncProperty(edits, survives), { seed: 3, numRuns: 500 });
  });
});

test('random series in random dialects read back across a clock change', async () => {
  const zone = 'America/Chicago';
  const local = (pattern) => (instant) => formatLocal(instant, zone).replace(/(\d+)-(\d+)-(\d+)/, pattern);
  const dialect = fc.record({
    stamp: fc.constantFrom(local('$1-$2-$3'), local('$2/$3/$1'), local('$3.$2.$1'), (instant) =>
      formatWithOffset(instant, zone),
    ),
    separator: fc.constantFrom(',', ';', '\t'),
    mark: fc.constantFrom('.', ','),
    lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
    falling: fc.boolean(),
    stepMinutes: fc.constantFrom(15, 30, 60),
    start: fc.constantFrom('2021-03-14T04:00:00Z', '2020-11-01T03:00:00Z'),
    values: fc.array(
      fc.integer({ min: -9999, max: 9999 }).map((value) => value / 100),
      { minLength: 24, maxLength: 60 },
    ),
  });
  const readsBack = async ({ stamp, separator, mark, lineEnd, falling, stepMinutes, start, values }) => {
    const rows = values.map(
      (value, step) =>
        `${stamp(Date.parse(start) + step * stepMinutes * 60_000)}${separator}"${String(value).replace('.', mark)}"`,
    );
    const text = [`time${separator}kW`, ...(falling ? rows.reverse() : rows)].join(lineEnd);
    expect(await read(text, { timeZone: zone })).toMatchObject({ start, stepMinutes, values });
  };
  await fc.assert(fc.asyncProperty(dialect, readsBack), { seed: 4 });
});

test.each(['=SUM(A1)', 'Low "tariff", max; Zähler (Wh)', 'Forecast'])(
  'an export named %s reads back',
  async (name) => {
    const series = {
      start: '2026-10-25T00:00:00Z',
      stepMinutes: 60,
      unit: 'EUR/kWh',
      values: [1e-7, null, 2],
      lower: [0, null, 1],
      upper: [1, null, 3],
    };
    const text = seriesCsv(series, name, 'Europe/Berlin');
    expect(text).not.toMatch(/,"?=/);
    expect(await read(text)).toMatchObject({ ...series, column: `${name} (EUR/kWh)` });
  },
);
