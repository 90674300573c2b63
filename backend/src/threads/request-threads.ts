import { Global, Injectable, Module, type OnApplicationShutdown } from '@nestjs/common';
import { QueueFull } from '../http/queue-full';
import { Settings } from '../settings';
import { type Errand, Pool, studyLimits } from './pool';
import type { FileTasks, Tasks } from './tasks';

const RETRY_SECONDS = 2;

/** Computes what a request waits for. Jobs have threads of their own, so they never hold a request up. */
@Injectable()
export class RequestThreads implements OnApplicationShutdown {
  private readonly studies: Pool;
  private readonly files: Pool;
  private unanswered = 0;

  constructor(private readonly settings: Settings) {
    const shared = { threads: settings.runThreads, seconds: settings.runSeconds };
    this.studies = new Pool({
      ...shared,
      ...studyLimits(settings),
      timeAdvice: 'run it as a job, make it smaller, or raise GRIDHULL_RUN_SECONDS',
    });
    this.files = new Pool({
      ...shared,
      work: 'reading the file',
      megabytes: settings.fileMegabytes,
      timeAdvice: 'split the file, or raise GRIDHULL_RUN_SECONDS',
      memoryAdvice: 'split the file, or raise GRIDHULL_FILE_MEGABYTES',
    });
  }

  study<Name extends 'run' | 'runAndFreeze' | 'divide'>(
    name: Name,
    errand: Errand,
  ): Promise<ReturnType<Tasks[Name]>> {
    return this.admit(() => this.studies.perform(name, errand));
  }

  file<Name extends keyof FileTasks>(
    name: Name,
    upload: Parameters<Tasks[Name]>[0],
    signal?: AbortSignal,
  ): Promise<ReturnType<Tasks[Name]>> {
    return this.admit(() => this.files.perform(name, { signal }, upload));
  }

  async onApplicationShutdown(): Promise<void> {
    await Promise.all([this.studies.close(), this.files.close()]);
  }

  private async admit<Value>(task: () => Promise<Value>): Promise<Value> {
    if (this.unanswered >= this.settings.runThreads + this.settings.runQueue)
      throw new QueueFull('the server is busy, and its queue is full', RETRY_SECONDS);
    this.unanswered++;
    try {
      return await task();
    } finally {
      this.unanswered--;
    }
  }
}

@Global()
@Module({ providers: [Settings, RequestThreads], exports: [Settings, RequestThreads] })
export class ThreadsModule {}
