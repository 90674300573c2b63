import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { tariffSchema, validate } from '@gridhull/contracts';
import { readSeries } from '@gridhull/series';
import { runStudy } from '@gridhull/studies';
import { BATTERIES, FLEET_FILES } from './fleets';
import { forecastFiles } from './forecasts';
import { EXAMPLES, LAB_PROBLEMS, STREET } from './index';
import { LAB_STUDIES } from './lab-studies';
import { PAPER_STUDIES } from './paper-studies';
import { RATES } from './rates';
import { STUDIES } from './studies';
import { TARIFFS } from './tariffs';

const path = (file) => join(__dirname, '..', file);
const json = (file) => JSON.parse(readFileSync(path(file), 'utf8'));

test('the files are what the script writes, and the catalogue lists them all', () => {
  const forecasts = { ...forecastFiles(), ...FLEET_FILES };
  const documents = { ...TARIFFS, ...BATTERIES, ...STUDIES, ...PAPER_STUDIES, ...LAB_STUDIES };
  const stale = Object.keys(forecasts).filter(
    (file) => readFileSync(path(file), 'utf8').replaceAll('\r', '') !== forecasts[file],
  );
  expect(stale).toEqual([]);
  for (const [file, document] of Object.entries({ ...documents, ...RATES }))
    expect(json(file)).toEqual(document);
  const listed = [...Object.values(EXAMPLES), LAB_PROBLEMS].flatMap((examples) =>
    examples.map(({ file }) => file),
  );
  const transcribed = ['table', 'dsl'].map((name) => `studies/paper-perturbation-${name}.json`);
  expect(new Set([...listed, STREET.file])).toEqual(
    new Set([...Object.keys({ ...forecasts, ...documents }), ...transcribed]),
  );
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

const CAVEATS = {
  'studies/battery-size.json': [/stand for the whole year/],
  'studies/dispatch-table.json': [/approximate/],
  'studies/nlp-max-error.json': [/approximate/],
  'studies/paper-nlp-motivating.json': [/approximate/],
  'studies/paper-nlp-benchmark.json': [/approximate/, /overlap/],
};
const studyFiles = new Set([...EXAMPLES.studies, ...LAB_PROBLEMS].map(({ file }) => file));

test.each([...studyFiles])('%s runs with no warning but its known caveats', async (file) => {
  const { warnings } = await runStudy(json(file), { folder: dirname(path(file)) });
  expect(warnings).toEqual((CAVEATS[file] ?? []).map((caveat) => expect.stringMatching(caveat)));
});
