import type { TariffInput, Variation } from '@gridhull/contracts';
import { per, significant } from '../format';
import { usualSlope } from '../home/home-draft';

export interface Parameter {
  name: string;
  unit: string;
  /** As plain text, and in TeX. */
  symbol: string;
  tex: string;
}

export const describeParameter = (variation: Variation, currency?: string): Parameter =>
  variation.parameter === 'levelSlope'
    ? { name: 'Level slope k', unit: per(currency, 'kWh/kW'), symbol: 'k', tex: 'k' }
    : {
        name: `Price λ in ${variation.period}`,
        unit: per(currency, 'kWh'),
        symbol: 'λ',
        tex: '\\lambda ',
      };

export const slopeVariation = (tariff: TariffInput): Variation => ({
  parameter: 'levelSlope',
  from: 0,
  to: usualSlope(tariff),
});

/** From half to twice the price of the period named, or of the dearest; never below what export pays. */
export function priceVariation(
  { periods = [], exportPrice }: TariffInput,
  name?: string,
): Variation | undefined {
  const period =
    periods.find((other) => other.name === name) ?? periods.toSorted((a, b) => b.price - a.price).at(0);
  if (!period) return undefined;
  const paid = period.exportPrice ?? (typeof exportPrice === 'number' ? exportPrice : 0);
  const from = Math.max(paid, significant((period.price || 0) / 2, 3));
  return {
    parameter: 'price',
    period: period.name,
    from,
    to: significant(2 * Math.max(period.price || 0, from), 3) || 1,
  };
}

/** What a draft varies: k at first, and another period where its own has left the tariff. */
export function variationsFor(tariff: TariffInput, vary: Variation[] = []): Variation[] {
  const kept = vary.flatMap((variation) =>
    variation.parameter === 'price' && !tariff.periods?.some(({ name }) => name === variation.period)
      ? (priceVariation(tariff) ?? [])
      : variation,
  );
  return kept.length > 0 ? kept : [slopeVariation(tariff)];
}
