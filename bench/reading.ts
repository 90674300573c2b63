import { readSeries, seededRandom } from '@gridhull/series';
import { parse } from 'csv-parse/sync';
import { type Benchmark, duration, requireAgreement, time } from './measure';
import { allocatedMegabytes } from './memory';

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
  {
    name: 'Reading ten times the rows',
    target: { atMost: 15, of: 'times the time' },
    async run() {
      const one = await time((seed) => meterFile(seed, YEAR), readLoad, { runs: 11, warmUps: 3 });
      const ten = await time((seed) => meterFile(seed, 10 * YEAR), readLoad, { runs: 5 });
      return {
        ratio: ten.milliseconds / one.milliseconds,
        detail: `${duration(ten)} against ${duration(one)}`,
      };
    },
  },
  {
    name: 'Memory for reading ten times the rows',
    target: { atMost: 12, of: 'times the memory' },
    async run() {
      const [one, ten] = [await allocatedFor(YEAR), await allocatedFor(10 * YEAR)];
      return { ratio: ten / one, detail: `${ten.toFixed(1)} MB against ${one.toFixed(1)} MB allocated` };
    },
  },
];

function allocatedFor(rows: number): Promise<number> {
  const file = meterFile(0, rows);
  return allocatedMegabytes(() => readLoad(file));
}
