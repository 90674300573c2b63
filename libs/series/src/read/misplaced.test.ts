import { readFileSync } from 'node:fs';
import { type FileContent, refuseMisplaced } from './misplaced';

const CONTENTS: FileContent[] = ['series', 'rate', 'fleet'];

test.each([
  [readFileSync('data/forecasts/home-week.csv'), 'series', 'a time series; upload it under Forecasts'],
  [readFileSync('data/urdb/demand.json'), 'rate', 'a URDB rate; import it under Tariffs'],
  [readFileSync('data/fleets/regional.csv'), 'fleet', 'a table of generators'],
  [Buffer.from('function mpc = case1\nmpc.gen = [];'), 'fleet', 'a MATPOWER case'],
  [readFileSync('data/studies/dispatch.json'), undefined, 'a Gridhull study'],
  [Buffer.from('%PDF-1.7'), undefined, 'a PDF document'],
  [Buffer.from(' \n'), undefined, 'the file is empty'],
])('file %# is taken only for what it is', (bytes, content, message) => {
  for (const wanted of CONTENTS) {
    const check = expect(() => refuseMisplaced(bytes, wanted));
    if (wanted === content) check.not.toThrow();
    else check.toThrow(message);
  }
});

test("a generator's output over time is no fleet", () => {
  const rows = ['00', '01', '02'].map((hour) => `Gas,2026-01-05 ${hour}:00,5,40`);
  const bytes = Buffer.from(['Name,Time,Max (MW),Cost', ...rows].join('\n'));
  expect(() => refuseMisplaced(bytes, 'series')).not.toThrow();
});
