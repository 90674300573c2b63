import { Refusal } from '@gridhull/contracts';
import { createPostgresBackend, Queue, WaitingError, Worker } from 'bullmq';
import type { DataSource } from 'typeorm';
import { logError } from '../log';
import type { Settings } from '../settings';
import { type Carrier, partId } from './carrier';
import type { PartKey } from './job-store';
import type { PartRunner } from './part-runner';

const QUEUE = 'parts';
/** How often a part is tried when its worker dies or loses the store. */
const TRIES = 5;
const DAY_SECONDS = 86_400;

const connectionTo = (url: string): { connectionString: string; migrate: true; max: number } => ({
  connectionString: url,
  migrate: true,
  max: 2,
});

/** The address of a store that other machines can share. */
export const sharedUrl = ({ options }: DataSource): string | undefined =>
  options.type === 'postgres' ? options.url : undefined;

/** Takes parts from the queue until it is closed, when those in hand go back for others to take. */
export async function joinQueue(
  url: string,
  runner: PartRunner,
  { jobThreads, leaseSeconds }: Settings,
): Promise<{ close(): Promise<void> }> {
  const worker = new Worker(
    QUEUE,
    async (part, token) => {
      if (await runner.run(part.data as PartKey)) return;
      await part.moveToWait(token);
      throw new WaitingError();
    },
    {
      connection: connectionTo(url),
      concurrency: jobThreads,
      lockDuration: leaseSeconds * 1000,
      stalledInterval: leaseSeconds * 500,
      maxStalledCount: TRIES - 1,
    },
    createPostgresBackend,
  );
  worker.on('error', logError).on('failed', (_, error) => logError(error));
  await worker.waitUntilReady();
  return {
    async close() {
      await Promise.all([worker.close(), runner.close()]);
    },
  };
}

/** Carries parts through BullMQ, on the store's own database. The server works too, unless it has no job threads. */
export async function sharedCarrier(url: string, runner: PartRunner, settings: Settings): Promise<Carrier> {
  const queue = new Queue(
    QUEUE,
    {
      connection: connectionTo(url),
      defaultJobOptions: {
        attempts: TRIES,
        backoff: { type: 'exponential', delay: 2000 },
        removeOnComplete: true,
        removeOnFail: { age: DAY_SECONDS },
      },
    },
    createPostgresBackend,
  );
  queue.on('error', logError);
  await queue.waitUntilReady();
  const worker = settings.jobThreads > 0 ? await joinQueue(url, runner, settings) : runner;

  const send = async (key: PartKey): Promise<void> => {
    await queue.add('part', key, { jobId: partId(key) });
  };
  return {
    send,
    async chase(key) {
      if ((await queue.getJobState(partId(key))) !== 'failed') return send(key);
      throw new Refusal({
        message: `no worker could finish part ${key.position + 1} in ${TRIES} tries; see the workers' logs, and start the job again`,
      });
    },
    async close() {
      await Promise.all([worker.close(), queue.close()]);
    },
  };
}
