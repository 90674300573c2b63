import type { CostCurveStudy, TariffInput, Variation } from '@gridhull/contracts';
import { per, significant } from '../format';
import { usualSlope } from '../home/home-draft';

export interface Parameter {
  name: string;
  unit: string;
  /** As plain text, and in TeX. */
  symbol: string;
  tex: string;
}

type VariationInput = CostCurveStudy['vary'][number];

export function describeParameter(variation: VariationInput, currency?: string): Parameter {
  switch (variation.parameter) {
    case 'levelSlope':
      return { name: 'Level slope k', unit: per(currency, 'kWh/kW'), symbol: 'k', tex: 'k' };
    case 'price':
      return {
        name: `Price λ in ${variation.period}`,
        unit: per(currency, 'kWh'),
        symbol: 'λ',
        tex: '\\lambda ',
      };
    case 'capacity':
      return { name: 'Capacity E', unit: 'kWh', symbol: 'E', tex: 'E' };
    case 'loadScale':
      return { name: 'Load factor s', unit: '', symbol: 's', tex: 's' };
    case 'trend':
      return { name: 'Trend x', unit: '', symbol: 'x', tex: 'x' };
  }
}

export const USUAL_INVESTMENT = { pricePerKwh: 400, lifetimeYears: 15 };

/** From the least capacity that holds the battery's own levels to twice the present one. */
export function capacityVariation({
  capacity,
  minEnergy = 0,
  initialEnergy = 0,
  finalEnergy,
}: CostCurveStudy['battery']): Variation {
  const from = Math.max(minEnergy, initialEnergy, typeof finalEnergy === 'number' ? finalEnergy : 0);
  return { parameter: 'capacity', from, to: 2 * Math.max(capacity || 0, from) || 20 };
}

/** Ten years in which the load gains 3% of today's a year. */
export const USUAL_TREND: Variation = { parameter: 'trend', from: 0, to: 10, loadScale: 0.03, price: 0 };

/** 3% of a period's price. */
export const usualRise = ({ periods = [] }: TariffInput, name: string | null): number =>
  significant(0.03 * (periods.find((period) => period.name === name)?.price || 0), 2);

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

/** What a draft varies: k at first, and another period where its own is not among the tariff's. */
export function variationsFor(tariff: TariffInput, vary: VariationInput[] = []): VariationInput[] {
  const kept = vary.flatMap((variation) => {
    const period = 'period' in variation ? variation.period : undefined;
    if (period === undefined || tariff.periods?.some(({ name }) => name === period)) return variation;
    if (variation.parameter !== 'trend') return priceVariation(tariff) ?? [];
    return { ...variation, period: undefined, price: 0 };
  });
  return kept.length > 0 ? kept : [slopeVariation(tariff)];
}
