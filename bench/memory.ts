import { GCProfiler } from 'node:v8';

const inUse = (): number => process.memoryUsage().heapUsed + process.memoryUsage().external;

/**
 * All that a piece of work allocates, on the heap and in typed arrays: what is in use at its end, plus what each
 * collection freed on the way. It bounds the peak, and unlike the peak it does not depend on when collections fall.
 */
export async function allocatedMegabytes(work: () => Promise<unknown>): Promise<number> {
  globalThis.gc?.();
  globalThis.gc?.();
  const profiler = new GCProfiler();
  const before = inUse();
  profiler.start();
  await work();
  const after = inUse();
  const freed = profiler.stop().statistics.reduce((total, { beforeGC, afterGC }) => {
    const [was, is] = [beforeGC, afterGC].map(
      ({ heapStatistics }) => heapStatistics.usedHeapSize + heapStatistics.externalMemory,
    );
    return total + was - is;
  }, 0);
  return (after - before + freed) / 2 ** 20;
}
