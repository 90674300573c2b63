import type { Series, StoredForecast, StudyWindow, Tariff } from '@gridhull/contracts';
import { gridOf, resample, timingOf } from '@gridhull/series';
import { dayPrices, priceCalendar, type Weekday } from '@gridhull/tariffs';
import type { Values } from '../charts/traces';
import type { SiteGrid } from '../format';

export interface DrawnPrices {
  grid: SiteGrid;
  importPrice: Values;
  exportPrice: Values;
}

/** The prices on a weekday of a month, at the longest step that no change of price cuts. */
export function pricesOnWeekday(tariff: Tariff, weekday: Weekday, month: number): DrawnPrices {
  const spans = dayPrices(tariff, weekday, month);
  const stepMinutes = [60, 30, 15, 5].find((minutes) => spans.every(({ to }) => to % minutes === 0)) ?? 1;
  const steps = spans.flatMap((span) =>
    Array.from({ length: (span.to - span.from) / stepMinutes }, () => span),
  );
  return {
    grid: { start: '2000-01-01T00:00Z', stepMinutes, timeZone: 'UTC', anyDay: true },
    importPrice: steps.map(({ price }) => price),
    exportPrice: steps.map(({ exportPrice }) => exportPrice),
  };
}

/** The prices in a window, of a tariff that follows stored forecasts. Refuses a window outside them. */
export function pricesInWindow(
  tariff: Tariff,
  window: StudyWindow,
  forecasts: StoredForecast[],
): DrawnPrices {
  const grid = gridOf(window);
  const numbersOf = (series: Series): Float64Array => {
    if (typeof series === 'number') return new Float64Array(grid.steps).fill(series);
    if (Array.isArray(series) || 'file' in series) return new Float64Array(grid.steps).fill(NaN);
    const { scale = 1, add = 0, fill } = series;
    const forecast = forecasts.find(({ id }) => id === series.forecast);
    return forecast
      ? resample(forecast, grid, fill).values.map((price) => price * scale + add)
      : numbersOf(NaN);
  };
  const paid = tariff.netMetering ? 'import' : (tariff.feedIn?.price ?? tariff.exportPrice);
  const { importPrice, exportPrice } = priceCalendar(
    tariff,
    numbersOf(tariff.price),
    numbersOf(paid === 'import' ? 0 : paid),
    grid,
  );
  return { grid: timingOf(grid), importPrice, exportPrice: paid === 'import' ? importPrice : exportPrice };
}
