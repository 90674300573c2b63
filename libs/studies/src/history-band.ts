import { type Actuals, figure, type HistoryBand, Refusal } from '@gridhull/contracts';
import type { ForecastBand } from '@gridhull/dispatch';
import {
  bandFromErrors,
  counted,
  DAY,
  MINUTE,
  parseLocal,
  stepNamer,
  stepStart,
  type TimeGrid,
  within,
} from '@gridhull/series';
import type { BandField } from './band-field';

/** The days looked back over, in steps as long as the window's, since errors shrink as steps grow. */
function pastGrid({ days, until }: HistoryBand['history'], { field, grid }: BandField): TimeGrid {
  const end =
    until === undefined
      ? grid.start
      : within(`${field}.history.until`, () => parseLocal(until, grid.timeZone));
  const length = grid.stepMinutes * MINUTE;
  const steps = Math.ceil((days * DAY) / length);
  return { ...grid, start: end - steps * length, steps };
}

/** A list has no times of its own, so it is taken to end where the history does. */
function endingWith(past: TimeGrid, series: Actuals): Actuals {
  if (typeof series === 'number' || 'file' in series || 'forecast' in series) return series;
  const list = Array.isArray(series) ? series : series.measured;
  return {
    measured: Array.from({ length: past.steps }, (_, step) => list[list.length - past.steps + step] ?? null),
  };
}

/** A band from the quantiles of past errors. A warning says what was used. */
export async function historyBand(band: HistoryBand, where: BandField): Promise<ForecastBand> {
  const { field, grid, unit, inputs } = where;
  const { history } = band;
  const measure = { power: unit };
  const expected = await inputs.series(`${field}.expected`, band.expected, grid, measure);
  if (history.forecast === undefined && Array.isArray(band.expected)) {
    const message = 'is required where expected is a list; give the past forecasts';
    throw new Refusal({ field: `${field}.history.forecast`, message });
  }
  const past = pastGrid(history, where);
  const read = (name: string, series: Actuals): Promise<Float64Array> =>
    inputs.known(`${field}.${name}`, endingWith(past, series), past, measure);
  const forecast = await (history.forecast === undefined
    ? read('expected', band.expected)
    : read('history.forecast', history.forecast));
  const actual = await read('history.actual', history.actual);

  const isPv = field.split('.').at(-1) === 'pv';
  const { lowerQuantile, upperQuantile, errors } = history;
  const rule = { quantiles: { lower: lowerQuantile, upper: upperQuantile }, errors, isPv };
  const { lower, upper, used, oneSided } = within(`${field}.history`, () =>
    bandFromErrors(expected, grid, { grid: past, forecast, actual }, rule),
  );

  if (used.length > 0) {
    const [from, to] = [used[0], used[used.length - 1] + 1];
    const name = stepNamer(past);
    const notes = [
      `the band is P${figure(100 * lowerQuantile)} to P${figure(100 * upperQuantile)} of the ${errors} errors by time of day, in ${counted(used.length, 'step')} from ${name(from)} to ${name(to)}`,
      oneSided > 0 &&
        `in ${counted(oneSided, 'step')} the errors lean to one side, so the band was widened to hold the forecast`,
      stepStart(past, to) > grid.start &&
        "this history reaches past the window's start, so it knows more than a forecaster could",
      used.every((step) => forecast[step] === actual[step]) &&
        'the past forecasts equal the actuals, so the band has no width',
    ];
    inputs.warn(field, notes.filter(Boolean).join('; '));
  }
  inputs.replacements.set(field, { lower, expected, upper });
  return { lower, expected, upper };
}
