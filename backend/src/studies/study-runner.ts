import { Injectable, type OnApplicationShutdown } from '@nestjs/common';
import { ForecastsService } from '../forecasts/forecasts.service';
import { QueueFull } from './queue-full';
import { Settings } from '../settings';
import { StudyPool } from './study-pool';
import type { Tasks } from './tasks';

const RETRY_SECONDS = 2;

/** Computes what a request waits for. Jobs have threads of their own, so they never hold a request up. */
@Injectable()
export class StudyRunner implements OnApplicationShutdown {
  private readonly pool: StudyPool;
  private unanswered = 0;

  constructor(
    forecasts: ForecastsService,
    private readonly settings: Settings,
  ) {
    this.pool = new StudyPool({
      threads: settings.runThreads,
      seconds: settings.runSeconds,
      megabytes: settings.megabytes,
      timeAdvice: 'run it as a job, make it smaller, or raise GRIDHULL_RUN_SECONDS',
      forecast: (id) => forecasts.find(id),
    });
  }

  async perform<Name extends 'run' | 'runAndFreeze' | 'divide'>(
    name: Name,
    study: unknown,
    signal?: AbortSignal,
  ): Promise<ReturnType<Tasks[Name]>> {
    if (this.unanswered >= this.settings.runThreads + this.settings.runQueue)
      throw new QueueFull('the server is busy with other studies, and its queue is full', RETRY_SECONDS);
    this.unanswered++;
    try {
      return await this.pool.perform(name, { study: () => study, signal });
    } finally {
      this.unanswered--;
    }
  }

  onApplicationShutdown(): Promise<void> {
    return this.pool.close();
  }
}
