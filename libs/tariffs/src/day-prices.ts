import type { Tariff } from '@gridhull/contracts';
import { NO_PERIOD, runsOfDay, type Weekday } from './period-runs';

/** A stretch of a day with one price, in minutes since midnight. */
export interface PriceSpan {
  from: number;
  to: number;
  /** The name of the period that sets the price; absent where the base price applies. */
  period?: string;
  /** `null` where the price is a series, and so depends on the date. */
  price: number | null;
  exportPrice: number | null;
}

const constant = (price: unknown): number | null => (typeof price === 'number' ? price : null);

/** The prices of an ordinary day on a weekday of a month (1 to 12), for drawing a tariff. */
export function dayPrices(
  tariff: Pick<Tariff, 'price' | 'periods' | 'exportPrice' | 'netMetering' | 'feedIn'>,
  weekday: Weekday,
  month: number,
): PriceSpan[] {
  return runsOfDay(tariff.periods, weekday, month).map(({ from, to, period: index }) => {
    const period = index === NO_PERIOD ? undefined : tariff.periods[index];
    const price = period?.price ?? constant(tariff.price);
    const exportPrice =
      tariff.exportPrice === 'import' || tariff.netMetering
        ? price
        : (tariff.feedIn?.price ?? period?.exportPrice ?? constant(tariff.exportPrice));
    return { from, to, period: period?.name, price, exportPrice };
  });
}
