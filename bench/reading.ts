import { readSeries, seededRandom } from '@gridhull/series';
import { parse } from 'csv-parse/sync';
import { tenfold } from './growth';
import { type Benchmark, duration, requireAgreement, time } from './measure';

const YEAR = 35_040;

/** Quarter hours in local time, with a load and a PV column. */
function meterFile(seed: number, rows: number): Buffer {
  const random = seededRandom(seed);
  const lines = Array.from({ length: rows }, (_, row) => {
    const stamp = new Date(Date.UTC(2010, 0, 1, 0, 15 * row)).toISOString().slice(0, 16).replace('T', ' ');
    return `${stamp},${(3 * random()).toFixed(3)},${random().toFixed(3)}`;
  });
  return Buffer.from(['time,load (kW),pv (kW)', ...lines].join('\n'));
}

const readLoad = (file: Buffer): ReturnType<typeof readSeries> =>
  readSeries(file, { column: 'load', timeZone: 'Asia/Tokyo' });

export const readingBenchmarks: Benchmark[] = [
  {
    name: 'Reading a year of quarter hours from CSV',
    target: { atMost: 3, of: 'times a bare csv-parse' },
    async run() {
      const fileOf = (seed: number): Buffer => meterFile(seed, YEAR);
      const ours = await time(fileOf, readLoad, { runs: 11, warmUps: 3 });
      const bare = await time(fileOf, (file): string[][] => parse(file), { runs: 11, warmUps: 3 });
      requireAgreement(
        'load',
        ours.outputs[0].values.map(Number),
        bare.outputs[0].slice(1).map((cells) => Number(cells[1])),
        0,
      );
      return {
        ratio: ours.milliseconds / bare.milliseconds,
        detail: `${duration(ours)} against ${duration(bare)}`,
      };
    },
  },
  ...tenfold('the 35,040 rows of a file', YEAR, meterFile, readLoad),
];
