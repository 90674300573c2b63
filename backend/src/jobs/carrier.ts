import { logError } from '../log';
import type { PartKey } from './job-store';
import type { PartRunner } from './part-runner';

/** Takes parts to where they are computed. Their outcomes come back through the store. */
export interface Carrier {
  /** Does nothing for a part that is already on its way. */
  send(key: PartKey): Promise<void>;
  /** Sends a part that is overdue again, or refuses if it has been tried too often. */
  chase(key: PartKey): Promise<void>;
  close(): Promise<void>;
}

export const partId = ({ jobId, position }: PartKey): string => `${jobId}_${position}`;

/** On one machine, parts go straight to this process's threads. */
export class LocalCarrier implements Carrier {
  private readonly underWay = new Map<string, Promise<unknown>>();

  constructor(private readonly runner: PartRunner) {}

  async send(key: PartKey): Promise<void> {
    const id = partId(key);
    if (this.underWay.has(id)) return;
    const run = this.runner.run(key).catch(logError);
    this.underWay.set(
      id,
      run.finally(() => this.underWay.delete(id)),
    );
  }

  chase(key: PartKey): Promise<void> {
    return this.send(key);
  }

  async close(): Promise<void> {
    await this.runner.close();
    await Promise.all(this.underWay.values());
  }
}
