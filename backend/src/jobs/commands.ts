import { Refusal } from '@gridhull/contracts';
import { counted } from '@gridhull/series';
import { ForecastEntity } from '../forecasts/forecast.entity';
import { ForecastsService } from '../forecasts/forecasts.service';
import { openStore } from '../store/open-store';
import { ComputeSettings } from '../studies/settings';
import { TariffEntity } from '../tariffs/tariff.entity';
import { JobStore } from './job-store';
import { logError, PartRunner } from './part-runner';
import { joinQueue } from './shared-queue';

/** Resolves once the worker takes parts. It runs until the process is told to stop. */
export async function work(threads?: number): Promise<void> {
  const url = process.env.DATABASE_URL;
  if (!url) {
    const message =
      "is not set; give the server's PostgreSQL database, as postgres://user:password@host/name";
    throw new Refusal({ field: 'DATABASE_URL', message });
  }
  const given = new ComputeSettings();
  const settings = { ...given, jobThreads: threads ?? given.jobThreads };
  if (settings.jobThreads === 0)
    throw new Refusal({ field: 'GRIDHULL_JOB_THREADS', message: 'must be at least 1 for a worker' });

  // With a database, the folder would only take a backup, and a worker leaves that to the server.
  const store = await openStore(process.env.GRIDHULL_DATA_DIR || '.');
  const forecasts = new ForecastsService(
    store.getRepository(ForecastEntity),
    store.getRepository(TariffEntity),
  );
  const worker = await joinQueue(url, new PartRunner(new JobStore(store), forecasts, settings), settings);
  let stopping: Promise<void> | undefined;
  for (const signal of ['SIGINT', 'SIGTERM'])
    process.once(
      signal,
      () =>
        void (stopping ??= worker
          .close()
          .then(() => store.destroy())
          .catch(logError)),
    );
  console.log(`Gridhull's worker is taking jobs, with ${counted(settings.jobThreads, 'thread')}`);
}
