import { type Band, figure, Refusal } from '@gridhull/contracts';
import type { ForecastBand } from '@gridhull/dispatch';
import { counted, stepNamer } from '@gridhull/series';
import type { BandField } from './band-field';
import { historyBand } from './history-band';
import { isSource, type Source } from './inputs';

function checkOrder(lower: Float64Array, upper: Float64Array, { field, grid, unit }: BandField): void {
  const step = lower.findIndex((low, at) => low > upper[at]);
  if (step < 0) return;
  throw new Refusal({
    field,
    step,
    message: `lower (${figure(lower[step])} ${unit}) is above upper (${figure(upper[step])} ${unit}) at ${stepNamer(grid)(step)}; swap or correct the edges`,
  });
}

function stepsOutside({ lower, expected, upper }: ForecastBand): number[] {
  const steps: number[] = [];
  for (let step = 0; step < expected.length; step++)
    if (expected[step] < lower[step] || expected[step] > upper[step]) steps.push(step);
  return steps;
}

/** Publishers make a forecast and its percentiles apart, so a forecast that strays widens its band. */
async function sourceBand(source: Source, where: BandField): Promise<ForecastBand> {
  const { field, grid, unit, inputs } = where;
  const { hasBand, onGrid } = await inputs.open(field, source, grid, { power: unit });
  const expected = onGrid('values');
  if (!hasBand) {
    inputs.replacements.set(field, expected);
    return { lower: expected, expected, upper: expected };
  }
  const edges = [onGrid('lower'), onGrid('upper')];
  const [lower, upper] = (source.scale ?? 1) < 0 ? edges.reverse() : edges;
  checkOrder(lower, upper, where);
  const band = { lower, expected, upper };
  const outside = stepsOutside(band);
  for (const step of outside) {
    lower[step] = Math.min(lower[step], expected[step]);
    upper[step] = Math.max(upper[step], expected[step]);
  }
  if (outside.length > 0) {
    const steps = `${counted(outside.length, 'step')}, from ${stepNamer(grid)(outside[0])}`;
    inputs.warn(field, `the forecast lies outside its own band in ${steps}; the band was widened to hold it`);
  }
  inputs.replacements.set(field, band);
  return band;
}

/** A band of a study on its grid, with `lower ≤ expected ≤ upper` in every step. */
export async function resolveBand(band: Band, where: BandField): Promise<ForecastBand> {
  const { field, grid, unit, inputs } = where;
  const measure = { power: unit };
  if (typeof band === 'object' && 'history' in band) return historyBand(band, where);
  if (typeof band === 'object' && 'share' in band) {
    const expected = await inputs.series(`${field}.expected`, band.expected, grid, measure);
    const [lower, upper] = [-band.share, band.share].map((share) =>
      expected.map((value) => value + share * Math.abs(value)),
    );
    return { lower, expected, upper };
  }
  if (typeof band === 'number' || !('lower' in band)) {
    if (isSource(band)) return sourceBand(band, where);
    const expected = await inputs.series(field, band, grid, measure);
    return { lower: expected, expected, upper: expected };
  }
  const lower = await inputs.series(`${field}.lower`, band.lower, grid, measure);
  const upper = await inputs.series(`${field}.upper`, band.upper, grid, measure);
  checkOrder(lower, upper, where);
  if (band.expected === undefined)
    return { lower, expected: lower.map((low, step) => (low + upper[step]) / 2), upper };

  const expected = await inputs.series(`${field}.expected`, band.expected, grid, measure);
  const [step] = stepsOutside({ lower, expected, upper });
  if (step === undefined) return { lower, expected, upper };
  throw new Refusal({
    field: `${field}.expected`,
    step,
    message: `${figure(expected[step])} ${unit} at ${stepNamer(grid)(step)} is outside the band of ${figure(lower[step])} to ${figure(upper[step])} ${unit}; widen the band or leave expected out`,
  });
}
