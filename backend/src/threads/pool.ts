import { join } from 'node:path';
import { MessageChannel } from 'node:worker_threads';
import { Refusal, type TimeSeries } from '@gridhull/contracts';
import { Piscina } from 'piscina';
import type { Settings } from '../settings';
import type { Task, TaskEnd, TaskName, Tasks, ThreadMessage } from './tasks';
import { Turns } from './turns';

/** The bundle of thread.ts. Tests that run the server from source point this at a build. */
export const threadProgram = { path: join(__dirname, 'thread.js') };

const IDLE_MILLISECONDS = 300_000;

export interface PoolOptions {
  threads: number;
  seconds: number;
  megabytes: number;
  /** For a message: what the threads do, and the way round each limit. */
  work: string;
  timeAdvice: string;
  memoryAdvice: string;
}

export interface Errand {
  study?(): unknown;
  forecast?(id: string): Promise<TimeSeries | undefined>;
  /** Takes the task out of the queue, or ends its thread. */
  signal?: AbortSignal;
}

/** A fault of our own in a thread, which a second try would only repeat. */
export class ThreadFault extends Error {}

/** Threads that work within a time and a memory limit. */
export class Pool {
  private readonly threads: Piscina<Task, TaskEnd>;
  /** In piscina's own queue, a task would wait for ever behind a thread that was ended. */
  private readonly turns: Turns;

  constructor(private readonly options: PoolOptions) {
    this.turns = new Turns(options.threads);
    this.threads = new Piscina({
      filename: threadProgram.path,
      name: 'perform',
      minThreads: 0,
      maxThreads: options.threads,
      idleTimeout: IDLE_MILLISECONDS,
      atomics: 'disabled',
      resourceLimits: { maxOldGenerationSizeMb: options.megabytes },
    });
    // Only a thread without a task reports here, and the next task starts another.
    this.threads.on('error', () => undefined);
  }

  perform<Name extends TaskName>(
    name: Name,
    errand: Errand,
    input?: Parameters<Tasks[Name]>[0],
  ): Promise<ReturnType<Tasks[Name]>> {
    return this.turns.take(() => this.onThread(name, errand, input), errand.signal);
  }

  close(): Promise<void> {
    return this.threads.destroy();
  }

  private async onThread<Name extends TaskName>(
    name: Name,
    { study, forecast, signal }: Errand,
    input?: Parameters<Tasks[Name]>[0],
  ): Promise<ReturnType<Tasks[Name]>> {
    signal?.throwIfAborted();
    const stop = new AbortController();
    const cancel = (): void => stop.abort(signal?.reason);
    signal?.addEventListener('abort', cancel);

    let clock: NodeJS.Timeout | undefined;
    const { port1: questions, port2: port } = new MessageChannel();
    const answer = async (message: ThreadMessage): Promise<void> => {
      if (message === 'started')
        clock = setTimeout(() => stop.abort(this.tooSlow()), this.options.seconds * 1000);
      else message.reply.postMessage(await (message.about === 'study' ? study?.() : forecast?.(message.id)));
    };
    questions.on(
      'message',
      (message: ThreadMessage) => void answer(message).catch((error) => stop.abort(error)),
    );

    let end: TaskEnd;
    try {
      end = await this.threads.run(
        { name, input, port },
        { transferList: [port] as never, signal: stop.signal },
      );
    } catch (error) {
      stop.signal.throwIfAborted();
      throw (error as NodeJS.ErrnoException).code === 'ERR_WORKER_OUT_OF_MEMORY' ? this.tooLarge() : error;
    } finally {
      clearTimeout(clock);
      questions.removeAllListeners('message').close();
      signal?.removeEventListener('abort', cancel);
    }
    if ('value' in end) return end.value as ReturnType<Tasks[Name]>;
    throw 'faults' in end ? new Refusal(end.faults) : new ThreadFault(end.stack);
  }

  private tooSlow(): Refusal {
    const { work, seconds, timeAdvice } = this.options;
    return new Refusal({ message: `${work} was stopped at the time limit of ${seconds} s; ${timeAdvice}` });
  }

  private tooLarge(): Refusal {
    const { work, megabytes, memoryAdvice } = this.options;
    return new Refusal({
      message: `${work} was stopped at the memory limit of ${megabytes} MB; ${memoryAdvice}`,
    });
  }
}

export const studyLimits = ({
  megabytes,
}: Settings): Pick<PoolOptions, 'work' | 'megabytes' | 'memoryAdvice'> => ({
  work: 'the study',
  megabytes,
  memoryAdvice: 'make it smaller, or raise GRIDHULL_STUDY_MEGABYTES',
});
