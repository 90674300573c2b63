import { Refusal } from '@gridhull/contracts';
import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { openTable } from '.';

const bytesOf = (file) =>
  file instanceof Uint8Array ? file : Buffer.from(typeof file === 'string' ? file : JSON.stringify(file));
const open = (file, sheet?) => openTable(bytesOf(file), { sheet });
const cells = async (file, sheet?) => (await open(file, sheet)).rows.map((row) => row.cells);
const fault = (file) => open(file).catch((error) => error.faults[0]);
const [T0, T1, T2] = ['00', '01', '02'].map((hour) => `2026-05-04T${hour}:00Z`);

describe('text', () => {
  it.each([
    ['utf8', true, 'Zähler €'],
    ['utf16le', true, 'Zähler €'],
    ['utf16le', false, '実績'],
    ['utf16be', false, 'Zähler €'],
    ['win1252', false, 'Zähler €'],
    ['win1252', false, 'généré'],
    ['win1252', false, 'd’énergie'],
    ['shiftjis', false, '実績(万kW)'],
    ['shiftjis', false, '万kW'],
  ])('reads %s (mark: %s) with %s', async (encoding, addBOM, name) => {
    expect((await cells(iconv.encode(`time;${name}\r${T0};1,5\r`, encoding, { addBOM })))[0][1]).toBe(name);
  });

  it.each([
    [`Meter, house\nOwner, street, town\nMade 04.05.2026, 12:00\ntime;kW\n${T0};1,5\n`, [T0, '1,5']],
    [`a; b\ntime\tkW\n${T0}\t1,5\n`, [T0, '1,5']],
    [`time,kW,note\n${T0},1,a;b\n`, [T0, '1', 'a;b']],
    [`="${T0}","=""1"""\n`, [T0, '1']],
  ])('splits %j', async (text, last) => expect((await cells(text)).at(-1)).toEqual(last));

  it('obeys sep= and counts its line', async () => {
    expect((await open('sep=,\r\na;b,c')).rows).toEqual([{ line: 2, cells: ['a;b', 'c'] }]);
  });

  it.each([
    ['%PDF-1.7', /PDF/],
    [Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0), /\.xls/],
    [zipSync({ 'a.csv': strToU8('a') }), /zip archive; unpack/],
    ['<!DOCTYPE html><p>', /HTML/],
    [new Uint8Array(100), /not text/],
    [Uint8Array.of(0xef, 0xbb, 0xbf, 0x61, 10, 0xe4, 10), /line 2: .*UTF-8/],
    ['['.repeat(100_000), /nested more than 64/],
    ['<a>'.repeat(100_000), /nested more than 64/],
    ['<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>', /entities/],
    ['{\n"a": [1,\n', /line 3: the JSON is damaged/],
  ])('refuses file %#', (file, message) => expect(open(file)).rejects.toThrow(message));
});

function workbook(sheets, level: 0 | 6 = 6) {
  const each = (write) => Object.keys(sheets).map(write).join('');
  const parts = {
    'xl/workbook.xml': `<workbook>${each((name) => `<sheet name="${name}" r:id="${name}"/>`)}</workbook>`,
    'xl/_rels/workbook.xml.rels': `<all>${each((name) => `<R Id="${name}" Type="/worksheet" Target="${name}.xml"/>`)}
      <R Type="/styles" Target="styles.xml"/><R Type="/sharedStrings" Target="/xl/strings.xml"/></all>`,
    'xl/styles.xml': `<s><numFmts><numFmt numFmtId="164" formatCode="0.0 &quot;kWh&quot;"/></numFmts>
      <cellXfs><xf numFmtId="164"/><xf numFmtId="22"/><xf numFmtId="20"/></cellXfs></s>`,
    'xl/strings.xml': '<sst><si><r><t>Lo</t></r><r><t>ad</t></r><rPh><t>x</t></rPh></si></sst>',
  };
  for (const name in sheets) parts[`xl/${name}.xml`] = `<sheetData>${sheets[name]}</sheetData>`;
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])), {
    level,
  });
}
const SHEET = `<row r="2"><c r="C2" t="s"><v>0</v></c></row><row r="5"><c s="1"><v>46146.041666666</v></c>
  <c s="2"><v>0.75</v></c><c><v>1.5</v></c></row>`;

describe('workbooks', () => {
  it('reads texts, dates and times, and passes over an empty sheet', async () => {
    expect((await open(workbook({ Empty: '', Data: SHEET }))).rows).toEqual([
      { line: 2, cells: ['', '', 'Load'] },
      { line: 5, cells: ['2026-05-04 01:00:00', '18:00:00', '1.5'] },
    ]);
  });

  it('asks which sheet', async () => {
    const file = workbook({ Load: SHEET, PV: '<row><c><v>7</v></c></row>' });
    expect(await fault(file)).toMatchObject({ field: 'sheet', choices: ['Load', 'PV'] });
    expect(await cells(file, 'pv')).toEqual([['7']]);
  });

  it.each([
    [2 ** 30, 0, /more than 500 MB/],
    [10, 6, /larger than it says/],
  ] as const)('refuses a stated size of %d', async (size, level, message) => {
    const file = Buffer.from(workbook({ Data: SHEET }, level));
    file.writeUInt32LE(size, file.lastIndexOf('PK\x01\x02') + 24);
    await expect(open(file)).rejects.toThrow(message);
  });
});

describe('JSON', () => {
  const record = (time, load) => ({ time, load });
  it.each([
    [{ a: { today: [record(T0, 1)], tomorrow: [{ load: 2, time: T1 }] } }, 'load'],
    [{ days: [{ date: '2026-05-04', hours: [record(T0, 1), record(T1, 2)] }] }, 'load'],
    [[record(T0, { home: 1 }), record(T1, { home: 2 })], 'load.home'],
    [{ hourly_units: { load: 'kW' }, hourly: { time: [T0, T1], load: [1, 2] } }, 'load (kW)'],
    [`{"unit":"W","load":[["${T0}",1],["${T1}",2]]}`, 'load (W)'],
    [{ load_kw: { [T0]: 1, [T1]: 2 } }, 'load_kw'],
    [`{"time":"${T0}","load":1}\n{"time":"${T1}","load":2}\n`, 'load'],
  ])('reads %j', async (file, heading) => {
    expect((await cells(file)).join('|')).toBe(`time,${heading}|${T0},1|${T1},2`);
  });

  it('asks which of two lists for the same times', async () => {
    const file = { home: [record(T0, 1), record(T2, 2)], shop: [record(T1, 3), record(T2, 4)] };
    expect(await fault(file)).toMatchObject({ field: 'sheet', choices: ['home', 'shop'] });
    expect((await cells(file, 'shop'))[1]).toEqual([T1, '3']);
  });

  it('gives source lines, or else record numbers', async () => {
    const file = [record(T0, 1), record(T1, 2)];
    expect((await open(JSON.stringify(file, null, 1))).rows[2].line).toBe(6);
    expect(await open(file)).toMatchObject({
      rows: [{}, { line: 1 }, { line: 2 }],
      lineMeans: expect.any(String),
    });
  });

  it('knows Solcast', async () => {
    const { implied } = await open({ forecasts: [{ pv_estimate: 1, period_end: T0 }] });
    expect(implied).toEqual({ column: 'pv_estimate (kW)', stamps: 'end' });
  });

  it.each([
    ['watt_hours_period', [0, 10, 30, 5]],
    ['watt_hours', [0, 10, 40, 45]],
  ])('puts Forecast.Solar’s %s on the hours of a whole day', async (key, values) => {
    const times = ['06:20:11', '07:00:00', '08:00:00', '08:10:40'];
    const result = { [key]: Object.fromEntries(times.map((time, at) => [`2026-05-04 ${time}`, values[at]])) };
    const [, ...rows] = await cells({ result, message: { info: { timezone: 'Europe/Berlin' } } });
    expect(rows).toHaveLength(24);
    expect(rows.filter((row) => row[1] !== '0').join('|')).toBe(
      '2026-05-04T05:00:00Z,10|2026-05-04T06:00:00Z,30|2026-05-04T07:00:00Z,5',
    );
  });
});

const espiChannel = (id, direction, power, value) => `
  <entry><link rel="self" href="m/${id}"/><link rel="related" href="t/${id}"/><content><e:MeterReading/></content></entry>
  <entry><link rel="self" href="m/${id}/IntervalBlock/1"/><content><e:IntervalReading><e:timePeriod>
    <e:duration>900</e:duration><e:start>1777852800</e:start></e:timePeriod><e:value>${value}</e:value>
  </e:IntervalReading></content></entry>
  <entry><link rel="self" href="t/${id}"/><content><e:ReadingType><e:flowDirection>${direction}</e:flowDirection>
    <e:powerOfTenMultiplier>${power}</e:powerOfTenMultiplier><e:uom>72</e:uom></e:ReadingType></content></entry>`;
const ESPI = `<feed>${espiChannel(1, 1, -3, 1100)}${espiChannel(2, 19, 3, 2)}</feed>`;
const nemDay = (date, count, rest = 'A') => `300,${date},${'0.1,'.repeat(count)}${rest}\n`;
const nemChannel = (minutes) => `200,N1,E1,1,E1,N1,S1,KWH,${minutes},\n`;
const NEM12 = `100,NEM12\n${nemChannel(30)}${nemDay(20260504, 48, 'V')}400,2,2,N\n${nemChannel(5)}${nemDay(20260505, 288)}900`;
const omie = (date, count) =>
  `OMIE - Mercado;;;${date};\n\n;${Array.from({ length: count }, (_, at) => at + 1).join(';')};\nPrecio (EUR/MWh);${'1,5;'.repeat(count)}`;

describe('named layouts', () => {
  it('scales each Green Button channel by its own multiplier', async () => {
    expect((await open(ESPI)).rows).toEqual([
      { line: 3, cells: ['start', 'end', 'Delivered (Wh)', 'Received (Wh)'] },
      { line: 3, cells: ['2026-05-04T00:00:00Z', '2026-05-04T00:15:00Z', '1.1', '2000'] },
    ]);
  });

  it('keeps NEM12’s null values as gaps and sums shorter intervals', async () => {
    const { rows, notes } = await open(NEM12);
    expect([0, 1, 2, 49].map((at) => rows[at].cells[2])).toEqual([
      'E1 import (kWh)',
      '0.1',
      undefined,
      '0.6',
    ]);
    expect(rows[49]).toMatchObject({ line: 6, cells: { 0: '2026-05-05 00:00+10:00' } });
    expect(notes.warnings).toEqual([expect.stringContaining('5 and 30 minutes')]);
    await expect(open(nemChannel(30) + nemDay(20260504, 47))).rejects.toThrow(/line 2: .*47 values/);
  });

  it.each([
    ['29/03/2026', 23, '2026-03-29T23:00:00+02:00'],
    ['25/10/2026', 25, '2026-10-25T23:00:00+01:00'],
    ['25/10/2026', 100, '2026-10-25T23:45:00+01:00'],
  ])('places OMIE’s %s with %d periods', async (date, count, last) => {
    expect((await cells(omie(date, count)))[count][0]).toBe(last);
    await expect(open(omie(date, count + 1))).rejects.toThrow(/line 3: .*periods/);
  });
});

it('answers a mutated file with rows or a refusal', async () => {
  const json = { a: [[T0, 1]], b: { time: [T0], v: [1] }, c: [{ t: T0, v: 1 }] };
  const solar = { result: { watt_hours_period: { '2026-05-04 07:00:00': 1 } } };
  const files = [workbook({ Data: SHEET }), ESPI, NEM12, omie('04/05/2026', 24), json, solar].map(bytesOf);
  const edits = fc.array(fc.tuple(fc.nat(), fc.oneof(fc.nat(255), fc.integer({ min: 44, max: 59 }))), {
    maxLength: 3,
  });
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...files), edits, async (file, changes) => {
      const bytes = Uint8Array.from(file);
      for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
      await openTable(bytes).catch((error) => expect(error).toBeInstanceOf(Refusal));
    }),
    { seed: 3, numRuns: 1500 },
  );
});
