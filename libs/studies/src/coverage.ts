import type { Actuals, Coverage } from '@gridhull/contracts';
import type { ForecastBand } from '@gridhull/dispatch';
import { countCoverage } from '@gridhull/series';
import type { BandField } from './band-field';

/** How often `actual` fell inside a band. Its gaps, and steps that it does not reach, are left out. */
export async function coverageOf(
  field: string,
  actual: Actuals,
  band: ForecastBand,
  { grid, unit, inputs }: BandField,
): Promise<Coverage> {
  const values = await inputs.known(field, actual, grid, { power: unit });
  const coverage = countCoverage(values, band);
  if (values.every(Number.isNaN))
    inputs.warn(field, 'has no values inside the window, so nothing was counted');
  if (typeof actual === 'object' && !Array.isArray(actual))
    inputs.replacements.set(field, values.includes(NaN) ? { measured: coverage.actual } : values);
  return coverage;
}
