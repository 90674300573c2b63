/** Lets a few tasks run at once, and the rest wait in the order of their arrival. */
export class Turns {
  private readonly waiting = new Set<() => void>();

  constructor(private free: number) {}

  async take<Value>(task: () => Promise<Value>, signal?: AbortSignal): Promise<Value> {
    signal?.throwIfAborted();
    if (this.free > 0) this.free--;
    else await this.wait(signal);
    try {
      return await task();
    } finally {
      const [next] = this.waiting;
      if (this.waiting.delete(next)) next();
      else this.free++;
    }
  }

  private wait(signal?: AbortSignal): Promise<void> {
    return new Promise((start, reject) => {
      this.waiting.add(start);
      signal?.addEventListener('abort', () => {
        if (this.waiting.delete(start)) reject(signal.reason as Error);
      });
    });
  }
}
