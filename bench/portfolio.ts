import type { PortfolioStudy, TimeSeries } from '@gridhull/contracts';
import { runStudy } from '@gridhull/studies';
import { HOME_BATTERY, hourly, PORTFOLIO_TARIFFS, windowOf } from './made-up';
import type { Benchmark } from './measure';

const HOURS = 8760;

const SEEDS = 11;

const forecastOf = (seed: number, part: 'load' | 'pv'): TimeSeries => ({
  start: '2025-01-01T00:00:00Z',
  stepMinutes: 60,
  unit: 'kW',
  values: hourly(seed, HOURS, part),
});

/** The most memory that survives a collection while the portfolio runs, and its time. */
async function measure(homes: number): Promise<{ megabytes: number; milliseconds: number }> {
  const kept = Array.from({ length: 2 * SEEDS }, (_, i) => forecastOf(i >> 1, i % 2 ? 'pv' : 'load'));
  const study: PortfolioStudy = {
    kind: 'portfolio',
    window: windowOf(HOURS, 60),
    battery: HOME_BATTERY,
    tariffs: PORTFOLIO_TARIFFS,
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
