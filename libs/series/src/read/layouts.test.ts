import { readSeries } from './read-series';

// All rows here are made up. "|" stands for a line end.
const read = (text, options = {}) =>
  readSeries(new TextEncoder().encode(text.replaceAll('|', '\n')), { timeZone: 'Europe/Berlin', ...options });
const faults = (text, options = {}) =>
  read(text, options).then(
    () => [],
    (refusal) => refusal.faults,
  );
const [A, B, C] = ['2026-05-14 00:00', '2026-05-14 01:00', '2026-05-14 02:00'];
const count = (length, from = 1) => Array.from({ length }, (_, index) => from + index);
const hourly = (header, ...cells) =>
  [
    header,
    ...cells.map((cell, hour) => `${new Date(Date.UTC(2026, 4, 14, hour)).toISOString()};${cell}`),
  ].join('|');
const pair = (header, first, second) => `${header},kW|${first},1|${second},2.5`;

test.each([
  ['titles with dates', `From,${A}|To,${C}|UOM,kWh|Meter Number,Time,Duration,Use|7,${A},60,1|7,${B},60,2.5`],
  ['a title and no header', `Power [kW]|${A},1|${B},2.5`],
  ['units under the names', `Time,Load|,kW|${A},1|${B},2.5`],
  [
    'groups above the names',
    `,Roof,,Shed|Time,kW,V,kW,V|${A},1,230,7,230|${B},2.5,230,7,230`,
    { column: 'roof (kW)' },
  ],
  ['empty columns, totals and notes', `,Time,,kW|,${A},,1|Subtotal,,,1|,${B},,2.5|Average,,,1.75|Source: us`],
  [
    'blocks with their own headers',
    `Day 1|In period,In (kW)|${A},1|Day 1|Out period,Out (kW)|${A},8|Day 2|In period,In (kW)|${B},2.5`,
    { column: 'In' },
  ],
  [
    'blocks told apart by title',
    `Import|Time,kW|${A},1|${B},2.5|Export|Time,kW|${A},7|${B},8`,
    { column: 'import' },
  ],
  ['a legend', 'time,P,T2m|20260513:2210,1000,9|20260513:2310,2500,9||P: PV system power (W)'],
  ['a zone in a title', `Time zone,UTC|${pair('Time', '2026-05-13 22:00', '2026-05-13 23:00')}`],
  ['CET/CEST', pair('MTU (CET/CEST)', `${A} - ${B}`, `${B} - ${C}`), { timeZone: 'Asia/Tokyo' }],
  ['an abbreviation in the cell', pair('Time', '2026-05-13 17:00 (CDT)', '2026-05-13 18:00 CDT')],
  [
    'UTC beside local time',
    pair('Local,HourUTC', '2026-05-14 07:00,2026-05-13 22:00', '2026-05-14 08:00,2026-05-13 23:00'),
  ],
  ['a tight range', pair('Date,Time', '2026-05-14,00:00-01:00', '2026-05-14,01:00-02:00')],
  ['month names', pair('Time', '"Thu, May 14, 2026 12 AM"', '"Thu, May 14, 2026 1 AM"')],
  ['German month names', pair('Zeit', '14. Mai 2026 00:00', '14-Mai-26 01:00')],
  ['Japanese dates', pair('日時', '2026年5月14日 0:00', '2026年5月14日 1:00')],
  ['compact times', pair('Time', '202605140000', '202605140100')],
  ['serial dates', pair('Time', '46156', '46156.04167')],
  ['epoch seconds', pair('t', '1778709600', '1778713200')],
  ['hour ending', pair('Date,Hour Ending', '5/14/2026,1', '5/14/2026,2')],
  ['a date at midnight and an hour', pair('Date,Hour', `${A},0`, `${A},1`)],
  ['parts', pair('Year,Month,Day,Hour', '2026,5,14,0', '2026,5,14,1')],
  ['a typical year in standard time', pair('Month,Day,Hour', '5,13,23', '5,14,0'), { year: 2026 }],
  ['yearless ends', pair('Date/Time', '05/13  24:00:00', '05/14  01:00:00'), { year: 2026, stamps: 'end' }],
  ['another year', pair('Time', '2019-05-14 00:00', '2019-05-14 01:00'), { year: 2026 }],
  ['stray seconds', pair('Time', `${A}:03`, '2026-05-14 00:59:58')],
  ['mixed units in cells', `Time,Load|${A},1 kW|${B},2500 W`],
  ['a unit column', `Time,Value,Unit|${A},1000,Wh|${B},2500,Wh`],
  ['a cost beside the use', `Time,Use (kWh),Cost|${A},1,$0.40|${B},2.5,-$1.00`],
  ['万kW', `Time,実績(万kW)|${A},0.0001|${B},0.00025`],
  ['a given decimal mark', `Time;W|${A};1.000|${B};2.500`, { decimal: 'comma' }],
  [
    'day and night registers',
    `Time,Register,kWh|${A},In Night,1|${A},Out Night,0|${B},In Day,2.5|${B},Out Day,0`,
    { column: 'In' },
  ],
  ['day and night columns', `Time,In day (kWh),In night (kWh)|${A},,1|${B},2.5,`, { column: 'in' }],
  ['an unnamed label', `Time,Area,kW|${A},N,1|${A},S,5|${B},N,2.5|${B},S,6`, { column: 'N' }],
])('reads %s', async (_, text, options = {}) => {
  expect(await read(text, options)).toMatchObject({
    start: '2026-05-13T22:00:00Z',
    stepMinutes: 60,
    unit: 'kW',
    values: [1, 2.5],
  });
});

test.each([
  ['starts', 'Date,00:00,06:00,12:00,18:00,Total|2026-05-14,1,2,3,4,10|2026-05-15,5,6,7,8,26', 360, count(8)],
  ['ends', 'Date,6:00,12:00,18:00,0:00|2026-05-14,1,2,3,4', 360, count(4)],
  ['25 hours', `Title|Date,${count(25)}|2026-10-24,${count(24)}|2026-10-25,${count(25, 25)}`, 60, count(49)],
  [
    '23 hours',
    `Date,${count(24).map((hour) => `H${hour}`)}|2026-03-29,${count(23)}|2026-03-30,${count(24, 24)}`,
    60,
    count(47),
  ],
])('a day to a row, with %s', async (_, text, stepMinutes, values) => {
  expect(await read(text, { unit: 'kW' })).toMatchObject({
    start: expect.stringMatching(/T2[23]:00/),
    stepMinutes,
    values,
  });
});

test.each([
  ['2026-10-25', count(50), 30],
  ['2026-03-29', count(92), 15],
  ['2026-03-29', [1, 2, ...count(21, 4)], 60],
  ['2026-10-25', [1, 2, 3, 25, ...count(21, 4)], 60],
])('periods run through the clock change of %s', async (date, periods, stepMinutes) => {
  const text = [
    'Date,Settlement Period,kW',
    ...periods.map((period, index) => `${date},${period},${index + 1}`),
  ].join('|');
  expect(await read(text)).toMatchObject({ stepMinutes, values: count(periods.length) });
});

test('times that look like ends are read as starts, with a warning', async () => {
  const text = 'Time,kW|2026-05-14 08:00,1|2026-05-14 16:00,2|2026-05-14 24:00,3';
  expect(await read(text)).toMatchObject({
    start: '2026-05-14T06:00:00Z',
    warnings: [expect.stringMatching(/stamps/)],
  });
});

test('hours before quarter hours are cut where the rows state their ends', async () => {
  const text = `Start,End,kWh|${A},${B},4|${B},2026-05-14 01:15,2|2026-05-14 01:15,2026-05-14 01:30,3`;
  expect(await read(text)).toMatchObject({
    stepMinutes: 15,
    values: [4, 4, 4, 4, 8, 12],
    warnings: [expect.stringMatching(/step changes/)],
  });
});

test.each([
  ['Price per kWh', '€0.20', 'EUR/kWh', 0.2],
  ['Rate', '20 p/kWh', 'GBP/kWh', 0.2],
  ['Price [Currency/MWh];Currency', '-200;SEK', 'SEK/kWh', -0.2],
])('a price under "%s" as %s', async (header, cell, unit, value) => {
  expect(await read(hourly(`Time;${header}`, cell, cell))).toMatchObject({ unit, values: [value, value] });
});

test.each([
  'pv_estimate;pv_estimate10;pv_estimate90',
  'dayaheadforecast;dayaheadconfidence10;dayaheadconfidence90',
  'PV q0.5;PV q0.1;PV q0.9',
])('%s is a band', async (header) => {
  expect(await read(hourly(`Time;${header}`, '2;1;3', '5;4;6'), { unit: 'kW' })).toMatchObject({
    values: [2, 5],
    lower: [1, 4],
    upper: [3, 6],
  });
});

describe('a meter that counts up', () => {
  test.each([
    [[100, 101, 0.5, 2.5], [1, 0.5, 2], /reset/],
    [[100, 101, 0, 103], [1, 1, 1], /stray/],
    [[100, 101, 100.5, 103], [1, 1, 1], /stray/],
    [[100, 101, 9999, 103], [1, 1, 1], /stray/],
    [[100, 101, 50, 52], [1, null, 2], /lasting fall/],
    [[100, 'unavailable', 104], [2, 2], /spread/],
    [[100, 101, ...Array(25).fill(''), 150], [1, ...Array(26).fill(null)], /49 kWh are not/],
  ])('%j', async (readings, values, warning) => {
    const reading = await read(hourly('Time;kWh', ...readings), { cumulative: true });
    expect(reading).toMatchObject({ start: '2026-05-14T00:00:00Z', values });
    expect(reading.warnings.join()).toMatch(warning);
  });

  const history = (...states) =>
    [
      'entity_id,state,last_changed',
      ...['00:00:00', '00:45:36', '02:00:00'].map(
        (time, index) => `sensor.a,${states[index]},2026-05-14T${time}Z`,
      ),
      'sensor.b,1,2026-05-14T00:10:00Z',
    ].join('|');

  test.each([
    ['kWh', [10, 10.76, 13.24], [1.24, 2]],
    ['kW', [1, 2, 0], [1.24, 2]],
  ])('irregular readings in %s are shared by time', async (unit, states, values) => {
    expect((await read(history(...states), { column: 'sensor.a', unit })).values).toEqual(
      values.map((value) => expect.closeTo(value, 9)),
    );
  });
});

test.each([
  ['Time;kW', 800, /too large/],
  ['Time;W', 0.8, /too small/],
  ['Time;EUR/kWh', 80, /too large/],
  ['Time;MW', 800, /^$/],
])('the warning for %s at %d', async (header, value, warning) => {
  expect((await read(hourly(header, value, value))).warnings.join()).toMatch(warning);
});

test.each([
  [hourly('Time;kW', '1,234', '2,500'), {}, { field: 'decimal', choices: ['point', 'comma'] }],
  [hourly('Time;kWh', ...count(20, 5000)), {}, { field: 'cumulative' }],
  [hourly('Time;kW', 1, 2), { cumulative: true }, { field: 'unit' }],
  [hourly('Time;Load (kW);PV', '1;2', '1;2'), {}, { field: 'column', choices: ['Load (kW)', 'PV'] }],
  [hourly('Time;In a (kW);In b (kW)', '1;2', '1;2'), { column: 'in' }, { field: 'column' }],
  [`System size (kW),5|${hourly('Time;PV', 1, 2).replaceAll(';', ',')}`, {}, { field: 'unit' }],
  [hourly('Time;Load', '1 kW', '2 kWh'), {}, { line: 3 }],
  [pair('Month,Day,Hour', '1,1,0', '1,1,1'), {}, { field: 'year' }],
  [pair('Time', A, '2027-05-14 00:00'), { year: 2026 }, { field: 'year' }],
  [pair('Date,Hour', '2026-05-14,24', '2026-05-14,25'), {}, { line: 3 }],
])('%j with %j is refused', async (text, options, fault) => {
  expect(await faults(text, options)).toMatchObject([fault]);
});
