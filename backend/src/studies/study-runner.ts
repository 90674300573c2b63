import { Injectable } from '@nestjs/common';
import { ForecastStore } from '../forecasts/forecast-store';
import { RequestThreads } from '../threads/request-threads';
import type { Tasks } from '../threads/tasks';

/** Runs a request's study on the stored forecasts. */
@Injectable()
export class StudyRunner {
  constructor(
    private readonly threads: RequestThreads,
    private readonly forecasts: ForecastStore,
  ) {}

  perform<Name extends 'run' | 'runAndFreeze' | 'divide'>(
    name: Name,
    study: unknown,
    signal?: AbortSignal,
  ): Promise<ReturnType<Tasks[Name]>> {
    return this.threads.study(name, {
      study: () => study,
      forecast: (id) => this.forecasts.find(id),
      signal,
    });
  }
}
