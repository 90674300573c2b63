import { Refusal } from '@gridhull/contracts';
import { counted } from '@gridhull/series';
import { ForecastStore } from '../forecasts/forecast-store';
import { Settings } from '../settings';
import { onStopSignal } from '../shutdown';
import { openStore } from '../store/open-store';
import { sharedPlace } from '../store/place';
import { JobStore } from './job-store';
import { PartRunner } from './part-runner';
import { joinQueue } from './shared-queue';

/** Resolves once the worker takes parts. It runs until the process is told to stop. */
export async function work(threads?: number): Promise<void> {
  const place = sharedPlace();
  const given = new Settings();
  const settings = { ...given, jobThreads: threads ?? given.jobThreads };
  if (settings.jobThreads === 0)
    throw new Refusal({ field: 'GRIDHULL_JOB_THREADS', message: 'must be at least 1 for a worker' });

  const store = await openStore(place);
  const forecasts = new ForecastStore(store);
  const worker = await joinQueue(
    place.url,
    new PartRunner(new JobStore(store), forecasts, settings),
    settings,
  );
  onStopSignal(() => worker.close().then(() => store.destroy()));
  console.log(`Gridhull's worker is taking jobs, with ${counted(settings.jobThreads, 'thread')}`);
}
