// Writes the example files. Run it from the project's root, with `npm run examples`.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { BATTERIES, FLEET_FILES } from './fleets';
import { forecastFiles } from './forecasts';
import { LAB_STUDIES } from './lab-studies';
import { PAPER_STUDIES } from './paper-studies';
import { RATES } from './rates';
import { STUDIES } from './studies';
import { TARIFFS } from './tariffs';

function write(file: string, text: string): void {
  const path = join('data', file);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

for (const [file, text] of Object.entries({ ...forecastFiles(), ...FLEET_FILES })) write(file, text);
for (const [file, json] of Object.entries({
  ...TARIFFS,
  ...RATES,
  ...BATTERIES,
  ...STUDIES,
  ...PAPER_STUDIES,
  ...LAB_STUDIES,
}))
  write(file, JSON.stringify(json, null, file in RATES ? undefined : 2));
