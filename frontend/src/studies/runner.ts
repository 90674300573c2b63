import type { Study } from '@gridhull/contracts';
import type { Advance, Outcome } from './study.worker';

/** A run that newer input has overtaken gets this long to finish, since a new worker must fetch its forecasts again. */
const GRACE_MS = 1000;

/** Runs studies in a worker, one at a time. Of those that wait, only the latest is run. */
export class StudyRunner {
  private worker?: Worker;
  private running?: Study;
  private waiting?: Study;
  private patience?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly report: (study: Study, outcome: Outcome) => void,
    private readonly advance: (study: Study, share: number) => void,
  ) {}

  run(study: Study): void {
    if (this.running) {
      this.waiting = study;
      this.patience ??= setTimeout(() => this.moveOn({ discardWorker: true }), GRACE_MS);
      return;
    }
    this.running = study;
    this.worker ??= this.startWorker();
    this.worker.postMessage(study);
  }

  stop(): void {
    this.waiting = undefined;
    this.moveOn({ discardWorker: true });
  }

  private startWorker(): Worker {
    const worker = new Worker(new URL('./study.worker.ts', import.meta.url), { type: 'module' });
    const finish = (outcome: Outcome, discardWorker: boolean): void => {
      if (worker !== this.worker) return;
      if (this.running) this.report(this.running, outcome);
      this.moveOn({ discardWorker });
    };
    worker.onmessage = ({ data }: MessageEvent<Outcome | Advance>) => {
      // A worker remembers that the solver failed to load, so the next try needs a new one.
      if (!('share' in data)) finish(data, 'failure' in data);
      else if (worker === this.worker && this.running) this.advance(this.running, data.share);
    };
    worker.onerror = ({ message }) =>
      finish({ failure: message || 'The solver could not be loaded. Try again, or reload the page.' }, true);
    return worker;
  }

  private moveOn({ discardWorker }: { discardWorker: boolean }): void {
    const next = this.waiting;
    clearTimeout(this.patience);
    this.running = this.waiting = this.patience = undefined;
    if (discardWorker) {
      this.worker?.terminate();
      this.worker = undefined;
    }
    if (next) this.run(next);
  }
}
