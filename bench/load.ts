// A bounded load on a server of its own, on loopback: 50 clients while a portfolio runs. Any error fails it.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Job } from '@gridhull/contracts';
import { seededRandom } from '@gridhull/series';
import { madeUpHome } from './made-up';
import { ask, meterUpload, type Running, startPortfolio, whileRunning } from './service';

const CLIENTS = 50;
const ROUNDS = 10;
const HOMES = 10_000;
/** Before each request, a client waits for up to this long. */
const PAUSE_MILLISECONDS = 1000;

const latencies = new Map<string, number[]>();

async function client(origin: string, job: Job, seed: number): Promise<void> {
  const random = seededRandom(seed);
  for (let round = 0; round < ROUNDS; round++) {
    const study = madeUpHome(seed * ROUNDS + round, 96);
    const requests: [string, string, object?][] = [
      ['Run a home day', 'run', study],
      ['Save a home day', 'studies', { name: 'Day', study }],
      ['Upload a week', 'forecasts', meterUpload(seed, 168)],
      ['List the studies', 'studies'],
      ["Read the job's progress", `jobs/${job.id}`],
    ];
    for (const [name, path, body] of requests) {
      await sleep(PAUSE_MILLISECONDS * random());
      const start = performance.now();
      await ask(origin, path, body);
      latencies.set(name, [...(latencies.get(name) ?? []), performance.now() - start]);
    }
  }
}

function spread(all: number[]): object {
  const sorted = all.toSorted((a, b) => a - b);
  const at = (share: number): number => Math.round(sorted[Math.ceil(share * sorted.length) - 1]);
  return { 'median ms': at(0.5), '95% ms': at(0.95), '99% ms': at(0.99), 'most ms': at(1) };
}

async function load({ origin }: Running): Promise<void> {
  const job = await startPortfolio(origin, HOMES);
  const start = performance.now();
  await Promise.all(Array.from({ length: CLIENTS }, (_, seed) => client(origin, job, seed)));
  const seconds = Math.round((performance.now() - start) / 1000);
  const { state, progress } = await ask<Job>(origin, `jobs/${job.id}`);
  if (state !== 'running' || progress === 0) throw new Error(`the portfolio is ${state} at ${progress}`);

  const count = [...latencies.values()].flat().length;
  console.log(`${CLIENTS} clients sent ${count} requests in ${seconds} s, with no error.`);
  console.log(`Meanwhile the portfolio did ${Math.round(progress * HOMES)} homes.`);
  console.table(Object.fromEntries([...latencies].map(([name, all]) => [name, spread(all)])));
}

void whileRunning(['serve', '--port', '0'], {}, load);
