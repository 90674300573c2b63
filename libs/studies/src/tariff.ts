import { type StudyTariff, type Tariff, tariffSchema, validate } from '@gridhull/contracts';
import { type TimeGrid, within } from '@gridhull/series';
import { checkTariff, priceCalendar, type Prices, readUrdb } from '@gridhull/tariffs';
import type { Inputs } from './inputs';

export interface ResolvedTariff {
  tariff: Tariff;
  prices: Prices;
  /** The import prices wherever no period applies. */
  basePrices: Float64Array;
}

/** A rate from a file, with the study's fields in place of its own. A new rule for export replaces the rate's whole rule. */
async function withFile(
  field: string,
  { file, ...overrides }: Extract<StudyTariff, { file: string }>,
  inputs: Inputs,
): Promise<Tariff> {
  const bytes = await inputs.bytes(field, file);
  const { tariff: rate, warnings } = within(`${field}.file`, () => readUrdb(bytes));
  const given = Object.fromEntries(Object.entries(overrides).filter(([, value]) => value !== undefined));
  const replacesExport = ['exportPrice', 'netMetering', 'feedIn'].some((name) => name in given);
  const { exportPrice, netMetering, feedIn, ...rest } = rate;
  const base = replacesExport
    ? { ...rest, periods: rate.periods?.map(({ exportPrice, ...period }) => period) }
    : rate;
  for (const warning of warnings)
    if (!(replacesExport && /net metering|net billing|buy all/i.test(warning))) inputs.warn(field, warning);
  const tariff = within(field, () => validate(tariffSchema, { ...base, ...given }));
  inputs.replacements.set(field, tariff);
  return tariff;
}

export async function resolveTariff(
  field: string,
  given: StudyTariff,
  grid: TimeGrid,
  inputs: Inputs,
): Promise<ResolvedTariff> {
  const tariff = 'file' in given ? await withFile(field, given, inputs) : given;
  within(field, () => checkTariff(tariff));
  const money = { currency: tariff.currency };
  const basePrices = await inputs.series(`${field}.price`, tariff.price, grid, money);
  const baseExportPrices =
    tariff.exportPrice === 'import'
      ? basePrices
      : await inputs.series(`${field}.exportPrice`, tariff.exportPrice, grid, money);
  const calendar = priceCalendar(tariff, basePrices, baseExportPrices, grid);
  const { importPrice } = calendar;
  const exportPrice =
    tariff.exportPrice === 'import' ? 'import' : tariff.netMetering ? importPrice : calendar.exportPrice;
  return {
    tariff,
    basePrices,
    prices: { stepHours: grid.stepMinutes / 60, importPrice, exportPrice, levelSlope: tariff.levelSlope },
  };
}
