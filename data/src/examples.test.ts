import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { tariffSchema, validate } from '@gridhull/contracts';
import { readSeries } from '@gridhull/series';
import { runStudy } from '@gridhull/studies';
import { BATTERIES, FLEET_FILES } from './fleets';
import { forecastFiles } from './forecasts';
import { EXAMPLES } from './index';
import { PAPER_STUDIES } from './paper-studies';
import { RATES } from './rates';
import { STUDIES } from './studies';
import { TARIFFS } from './tariffs';

const path = (file) => join(__dirname, '..', file);
const json = (file) => JSON.parse(readFileSync(path(file), 'utf8'));

test('the files are what the script writes, and the catalogue lists them all', () => {
  const forecasts = { ...forecastFiles(), ...FLEET_FILES };
  const documents = { ...TARIFFS, ...BATTERIES, ...STUDIES, ...PAPER_STUDIES };
  const stale = Object.keys(forecasts).filter(
    (file) => readFileSync(path(file), 'utf8').replaceAll('\r', '') !== forecasts[file],
  );
  expect(stale).toEqual([]);
  for (const [file, document] of Object.entries({ ...documents, ...RATES }))
    expect(json(file)).toEqual(document);
  const listed = Object.values(EXAMPLES).flatMap((examples) => examples.map(({ file }) => file));
  expect(new Set(listed)).toEqual(new Set(Object.keys({ ...forecasts, ...documents })));
});

test.each(EXAMPLES.forecasts)('$name reads whole', async ({ name, kind, file, options }) => {
  const { unit, values, lower, warnings } = await readSeries(readFileSync(path(file)), options);
  expect(unit).toBe(kind === 'price' ? 'EUR/kWh' : 'kW');
  expect(values).not.toContain(null);
  expect(lower !== undefined).toBe(name.includes('band'));
  expect(warnings).toEqual([]);
});

test.each(EXAMPLES.tariffs)('$name is a tariff', ({ name, file }) => {
  expect(validate(tariffSchema, json(file)).name).toBe(name);
});

test.each(EXAMPLES.studies)('$name runs without a warning', async ({ file }) => {
  expect((await runStudy(json(file), { folder: dirname(path(file)) })).warnings).toEqual([]);
});
