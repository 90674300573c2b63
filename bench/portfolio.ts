import type { PortfolioStudy, TimeSeries } from '@gridhull/contracts';
import { runStudy } from '@gridhull/studies';
import { HOME_BATTERY, madeUpHome, TIME_OF_USE, windowOf } from './made-up';
import type { Benchmark } from './measure';

const HOURS = 8760;

const TARIFFS = [
  { name: 'flat', price: 0.3, exportPrice: 0.07 },
  { name: 'time of use', ...TIME_OF_USE },
  { name: 'level of use', ...TIME_OF_USE, levelSlope: 0.02 },
  { name: 'steep level of use', ...TIME_OF_USE, levelSlope: 0.1 },
  { name: 'tiered', price: 0.2, exportPrice: 0.07, tiers: [{ above: 300, surcharge: 0.08 }] },
];

/** The id is the kind of forecast and a seed. */
async function forecast(id: string): Promise<TimeSeries> {
  const [part, seed] = id.split(' ');
  const quarters = madeUpHome(Number(seed), 4 * HOURS)[part === 'pv' ? 'pv' : 'load'] as number[];
  return {
    start: '2025-01-01T00:00:00Z',
    stepMinutes: 60,
    unit: 'kW',
    values: quarters.filter((_, step) => step % 4 === 0),
  };
}

/** The most memory that survives a collection while the portfolio runs, and its time. */
async function measure(homes: number): Promise<{ megabytes: number; milliseconds: number }> {
  const kept = await Promise.all(
    Array.from({ length: 22 }, (_, i) => forecast(`${i % 2 ? 'pv' : 'load'} ${i >> 1}`)),
  );
  const study: PortfolioStudy = {
    kind: 'portfolio',
    window: windowOf(HOURS, 60),
    battery: HOME_BATTERY,
    tariffs: TARIFFS,
    homes: Array.from({ length: homes }, (_, i) => ({
      name: `home ${i}`,
      load: { forecast: String(2 * i), scale: 1 + i / homes },
      pv: { forecast: String(2 * i + 1) },
    })),
  };
  let [bytes, collecting] = [0, 0];
  const start = performance.now();
  const { failed } = await runStudy(study, {
    forecast: async (id) => structuredClone(kept[Number(id) % kept.length]),
    onProgress() {
      const before = performance.now();
      globalThis.gc?.();
      globalThis.gc?.();
      bytes = Math.max(bytes, process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers);
      collecting += performance.now() - before;
    },
  });
  if (failed.length > 0) throw new Error(failed[0].message);
  return { megabytes: bytes / 2 ** 20, milliseconds: performance.now() - start - collecting };
}

export const portfolioBenchmarks: Benchmark[] = [
  {
    name: 'Portfolio of 2,000 hourly home-years under five tariffs',
    target: { atMost: 1.25, of: 'times the live memory of 200' },
    async run() {
      const [few, many] = [await measure(200), await measure(2000)];
      const detail = `${many.megabytes.toFixed(1)} MB against ${few.megabytes.toFixed(1)} MB; ${(many.milliseconds / 2000).toFixed(1)} ms a home`;
      return { ratio: many.megabytes / few.megabytes, detail };
    },
  },
];
