import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { PortfolioStudy } from '@gridhull/contracts';
import { HOME_BATTERY, meterCsv, PORTFOLIO_TARIFFS, windowOf } from './made-up';
import { type Benchmark, duration, time } from './measure';

const HOURS = 8760;
const HOMES = 2000;
const FILES = 10;

/** Writes a portfolio whose homes are scaled copies of a few made-up meters. */
function writePortfolio(folder: string): string {
  for (let seed = 0; seed < FILES; seed++)
    writeFileSync(join(folder, `meter-${seed}.csv`), meterCsv(seed, HOURS));
  const study: PortfolioStudy = {
    kind: 'portfolio',
    window: windowOf(HOURS, 60),
    battery: HOME_BATTERY,
    tariffs: PORTFOLIO_TARIFFS,
    homes: Array.from({ length: HOMES }, (_, i) => ({
      name: `home ${i}`,
      load: { file: `meter-${i % FILES}.csv`, scale: 1 + i / HOMES },
    })),
  };
  const path = join(folder, 'portfolio.json');
  writeFileSync(path, JSON.stringify(study));
  return path;
}

export const workerBenchmarks: Benchmark[] = [
  {
    name: `gridhull run on ${HOMES} hourly home-years under five tariffs, with two workers`,
    target: { atLeast: 1.5, of: 'times faster than with one' },
    async run() {
      mkdirSync('.tmp', { recursive: true });
      const folder = mkdtempSync(join('.tmp', 'workers-'));
      try {
        const node = (...words: string[]): string =>
          execFileSync(process.execPath, words, { encoding: 'utf8', maxBuffer: 2 ** 28 });
        node('scripts/bundle.mjs', folder);
        const command = [join(folder, 'cli.js'), 'run', writePortfolio(folder), '--json', '--workers'];
        const run = (workers: string): string => node(...command, workers);
        const one = await time(() => '1', run, { runs: 1 });
        const two = await time(() => '2', run, { runs: 1 });
        if (one.outputs[0] !== two.outputs[0]) throw new Error('one worker and two give different results');
        const { failed } = JSON.parse(one.outputs[0]) as { failed: { message: string }[] };
        if (failed.length > 0) throw new Error(failed[0].message);
        return {
          ratio: one.milliseconds / two.milliseconds,
          detail: `${duration(two)} against ${duration(one)}`,
        };
      } finally {
        rmSync(folder, { recursive: true });
      }
    },
  },
];
