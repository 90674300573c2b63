import type { FileSource, ForecastSource, TariffInput } from '@gridhull/contracts';

/** The prices that a tariff takes from a file or a forecast. */
export function tariffSources(
  tariff: TariffInput,
): { field: 'price' | 'exportPrice'; source: FileSource | ForecastSource }[] {
  return (['price', 'exportPrice'] as const).flatMap((field) => {
    const source = tariff[field];
    return typeof source === 'object' && !Array.isArray(source) ? [{ field, source }] : [];
  });
}
