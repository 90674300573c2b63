// What a home costs a worker and the server, with PostgreSQL between them. Linux only, as it reads /proc.
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Job, SavedStudy } from '@gridhull/contracts';
import { ask, type Running, startPortfolio, whileRunning } from './service';

const HOMES = 1000;
const TICK_MILLISECONDS = 10;

function processorMilliseconds({ pid }: Running): number {
  const [user, system] = readFileSync(`/proc/${pid}/stat`, 'utf8').replace(/.*\) /, '').split(' ').slice(11);
  return (Number(user) + Number(system)) * TICK_MILLISECONDS;
}

const peakMegabytes = ({ pid }: Running): number =>
  Math.round(Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1]) / 1024);

async function measure(server: Running, worker: Running): Promise<void> {
  let job = await startPortfolio(server.origin, HOMES);
  const [start, before] = [performance.now(), [server, worker].map(processorMilliseconds)];
  while (job.state !== 'done') {
    if (job.state === 'failed') throw new Error(job.faults?.[0].message);
    await sleep(500);
    job = await ask<Job>(server.origin, `jobs/${job.id}`);
  }
  console.log(`${HOMES} homes took ${((performance.now() - start) / HOMES).toFixed(1)} ms each.`);
  for (const [index, [name, running]] of Object.entries({ server, worker }).entries()) {
    const each = (processorMilliseconds(running) - before[index]) / HOMES;
    console.log(
      `The ${name}: ${each.toFixed(1)} ms of processor time a home, ${peakMegabytes(running)} MB at most.`,
    );
  }
  const { result } = await ask<SavedStudy>(server.origin, `studies/${job.studyId}`);
  if (result.kind === 'portfolio')
    console.log(`The result: ${Math.round(JSON.stringify(result.homes).length / HOMES)} bytes a home.`);
}

const DATABASE_URL = process.env.GRIDHULL_TEST_POSTGRES ?? '';
void whileRunning(['serve', '--port', '0'], { DATABASE_URL, GRIDHULL_JOB_THREADS: '0' }, (server) =>
  whileRunning(['worker', '--threads', '1'], { DATABASE_URL }, (worker) => measure(server, worker)),
);
