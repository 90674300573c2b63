import type { Tariff } from '@gridhull/contracts';
import type { TimeGrid } from '@gridhull/series';
import { NO_PERIOD, type PeriodRun, periodRuns } from './period-runs';

type Periods = Pick<Tariff, 'periods' | 'holidays'>;

/** Each step's time-weighted mean of its periods' values; `base` serves where a period has none. */
export function weightedMean(
  runs: PeriodRun[],
  ofPeriod: (number | undefined)[],
  base: Float64Array,
  { steps, stepMinutes }: TimeGrid,
): Float64Array {
  const means = new Float64Array(steps);
  for (const { from, to, period } of runs) {
    const value = period === NO_PERIOD ? undefined : ofPeriod[period];
    for (let step = Math.floor(from / stepMinutes); step * stepMinutes < to; step++) {
      const minutes = Math.min(to, (step + 1) * stepMinutes) - Math.max(from, step * stepMinutes);
      means[step] += (value ?? base[step]) * (minutes / stepMinutes);
    }
  }
  return means;
}

export interface PriceCalendar {
  importPrice: Float64Array;
  exportPrice: Float64Array;
}

/** The prices of each step: a period's where one applies, and the base prices elsewhere. */
export function priceCalendar(
  { periods, holidays }: Periods,
  basePrices: Float64Array,
  baseExportPrices: Float64Array,
  grid: TimeGrid,
): PriceCalendar {
  const runs = periodRuns(periods, grid, holidays);
  const prices = periods.map(({ price }) => price);
  const exportPrices = periods.map(({ exportPrice }) => exportPrice);
  return {
    importPrice: weightedMean(runs, prices, basePrices, grid),
    exportPrice: exportPrices.some((price) => price !== undefined)
      ? weightedMean(runs, exportPrices, baseExportPrices, grid)
      : baseExportPrices,
  };
}

/** The periods that set the price at some time of the window. */
export function periodsInForce({ periods, holidays }: Periods, grid: TimeGrid): Tariff['periods'] {
  const inForce = new Set(periodRuns(periods, grid, holidays).map(({ period }) => period));
  return periods.filter((_, index) => inForce.has(index));
}

/** With the named periods priced at λ, step t's import price is `otherPrice[t] + share[t]·λ`. */
export interface PeriodShare {
  share: Float64Array;
  otherPrice: Float64Array;
}

/** The share of each step in which a period of this name sets the price. Several periods may have one name. */
export function periodShare(
  { periods, holidays }: Periods,
  name: string,
  basePrices: Float64Array,
  grid: TimeGrid,
): PeriodShare {
  const runs = periodRuns(periods, grid, holidays);
  const isNamed = periods.map((period) => Number(period.name === name));
  const otherPrices = periods.map((period) => (period.name === name ? 0 : period.price));
  return {
    share: weightedMean(runs, isNamed, new Float64Array(grid.steps), grid),
    otherPrice: weightedMean(runs, otherPrices, basePrices, grid),
  };
}
