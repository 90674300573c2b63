import { type Bounds, type ErrorKind, FEWEST_HISTORY_DAYS, Refusal } from '@gridhull/contracts';
import { counted } from '../refusals';
import { stepNamer, stepStart, type TimeGrid } from '../time/grid';
import { wallClockAt } from '../time/local-time';
import { DAY, HOUR } from '../time/zone';

/** Past forecasts and actuals on one grid. NaN is a gap. */
export interface History {
  grid: TimeGrid;
  forecast: Float64Array;
  actual: Float64Array;
}

export interface ErrorRule {
  quantiles: Bounds<number>;
  errors: ErrorKind;
  isPv: boolean;
}

export interface BandFromErrors extends Bounds<Float64Array> {
  /** The steps of the history that have both a forecast and an actual. */
  used: number[];
  /** In how many steps both quantiles were on one side of the forecast, which then became an edge. */
  oneSided: number;
}

interface Pair {
  day: number;
  hour: number;
  forecast: number;
  actual: number;
}

function localTime(grid: TimeGrid, step: number): { day: number; hour: number } {
  const clock = wallClockAt(stepStart(grid, step), grid.timeZone);
  const day = Math.floor(clock / DAY);
  return { day, hour: Math.floor((clock - day * DAY) / HOUR) };
}

/** At rank p·(n + 1), since a new draw falls below the k-th of n values with probability k / (n + 1). */
function quantile(sorted: Float64Array, share: number): number {
  const rank = Math.min(Math.max(share * (sorted.length + 1) - 1, 0), sorted.length - 1);
  const below = sorted[Math.floor(rank)];
  return below + (sorted[Math.ceil(rank)] - below) * (rank % 1);
}

/** The errors of an hour of the day and of its two neighbours, in order. */
function errorsAround(hour: number, pairs: Pair[], { errors, isPv }: ErrorRule, span: string): Float64Array {
  const near = pairs.filter((pair) => (pair.hour - hour + 25) % 24 <= 2);
  const usable = near.filter(({ forecast }) =>
    isPv ? forecast > 0 : errors === 'absolute' || forecast !== 0,
  );
  // A dark hour is known as well as a bright one.
  const days = new Set((isPv ? near : usable).map(({ day }) => day)).size;
  if (days < FEWEST_HISTORY_DAYS) {
    const forecast = isPv || errors === 'absolute' ? 'a forecast' : 'a forecast other than zero';
    throw new Refusal({
      message: `too little history: from ${span}, ${counted(days, 'day')} had both ${forecast} and an actual around ${String(hour).padStart(2, '0')}:00, and ${FEWEST_HISTORY_DAYS} are needed; look back more days, move the window later, or give longer series`,
    });
  }
  return Float64Array.from(usable, ({ forecast, actual }) =>
    errors === 'relative' ? (actual - forecast) / Math.abs(forecast) : actual - forecast,
  ).sort();
}

/** A band about `expected`, from the quantiles of past errors at the same local time of day. */
export function bandFromErrors(
  expected: Float64Array,
  grid: TimeGrid,
  history: History,
  rule: ErrorRule,
): BandFromErrors {
  const { forecast, actual } = history;
  const used = [...actual.keys()].filter((step) => !Number.isNaN(forecast[step] + actual[step]));
  const pairs = used.map((step) => ({
    ...localTime(history.grid, step),
    forecast: forecast[step],
    actual: actual[step],
  }));
  const span = [0, history.grid.steps].map(stepNamer(history.grid)).join(' to ');
  // Only a load that has been negative, as behind a net meter, may become so.
  const floor = !rule.isPv && pairs.some((pair) => pair.actual < 0) ? -Infinity : 0;
  const byHour: Float64Array[] = [];
  const band = { lower: expected.slice(), upper: expected.slice(), used, oneSided: 0 };
  expected.forEach((value, step) => {
    const { hour } = localTime(grid, step);
    if (rule.isPv && value <= 0) return;
    const errors = (byHour[hour] ??= errorsAround(hour, pairs, rule, span));
    if (errors.length === 0) return;
    const size = rule.errors === 'relative' ? Math.abs(value) : 1;
    const [down, up] = [rule.quantiles.lower, rule.quantiles.upper].map(
      (share) => size * quantile(errors, share),
    );
    if (down > 0 || up < 0) band.oneSided++;
    band.lower[step] = Math.min(value, Math.max(value + down, value < 0 ? -Infinity : floor));
    band.upper[step] = Math.max(value, value + up);
  });
  return band;
}
