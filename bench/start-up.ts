import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { HomeScheduleResult } from '@gridhull/contracts';
import { runStudy, summarise } from '@gridhull/studies';
import { madeUpHome, windowOf } from './made-up';
import { type Benchmark, duration, median } from './measure';

const ROUNDS = 21;

/** Extra certificates can triple the start of any Node process, which would flatter the ratio. */
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

function runNode(words: string[]): { milliseconds: number; printed: string } {
  const start = performance.now();
  const printed = execFileSync(process.execPath, words, { encoding: 'utf8', env });
  return { milliseconds: performance.now() - start, printed };
}

function startUp(
  output: string,
  options: string[],
  textOf: (result: HomeScheduleResult) => string,
): Benchmark {
  return {
    name: `gridhull run on a day, as a whole process, with ${output}`,
    target: { atMost: 4, of: 'times node -e 0' },
    async run() {
      const study = { ...madeUpHome(0, 96, 'spot'), window: windowOf(96, 15, 'Europe/Amsterdam') };
      const expected = textOf(await runStudy(study)).trim();
      mkdirSync('.tmp', { recursive: true });
      const folder = mkdtempSync(join('.tmp', 'start-up-'));
      try {
        runNode(['scripts/bundle.mjs', folder]);
        writeFileSync(join(folder, 'day.json'), JSON.stringify(study));
        // In turns, so that a busy spell of the machine falls on both alike.
        const rounds = Array.from({ length: ROUNDS }, () => ({
          bare: runNode(['-e', '0']),
          ours: runNode([join(folder, 'cli.js'), 'run', join(folder, 'day.json'), ...options]),
        }));
        if (rounds.some(({ ours }) => ours.printed.trim() !== expected))
          throw new Error('the command line and the library give different answers');
        const [ours, bare] = (['ours', 'bare'] as const).map((side) => ({
          milliseconds: median(rounds.map((round) => round[side].milliseconds)),
        }));
        return {
          ratio: ours.milliseconds / bare.milliseconds,
          detail: `${duration(ours)} against ${duration(bare)}`,
        };
      } finally {
        rmSync(folder, { recursive: true });
      }
    },
  };
}

export const startUpBenchmarks: Benchmark[] = [
  startUp('JSON', ['--json'], (result) => JSON.stringify(result)),
  startUp('the summary', [], summarise),
];
