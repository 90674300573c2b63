import type { PortfolioResult } from '@gridhull/contracts';
import { formatCount, formatFixed, formatNumber, formatQuantity } from '../format';

/** Such as `+4.2%`; a dash where there is nothing positive to take a share of. */
export function formatChange(value: number, base: number): string {
  if (base <= 0) return '–';
  const percent = formatFixed((100 * (value - base)) / base, 1);
  return `${value > base && percent !== '0.0' ? '+' : ''}${percent}%`;
}

/** The places of the tariffs that the headline is about. Without another tariff, both are the present one. */
export function standouts({ tariffs, present }: PortfolioResult): { kindest: number; peakiest: number } {
  const all = tariffs.map((_, index) => index);
  const others = all.filter((index) => index !== present);
  others.sort((a, b) => tariffs[b].gain - tariffs[a].gain || tariffs[a].revenue - tariffs[b].revenue);
  all.sort((a, b) => tariffs[b].shape.peak - tariffs[a].shape.peak);
  return { kindest: others.at(0) ?? present, peakiest: all[0] };
}

/** Names that tell the tariffs apart, also where two are called alike. */
export const tariffLabels = ({ tariffs }: PortfolioResult): string[] =>
  tariffs.map(({ name }, index) =>
    tariffs.some((other, place) => place !== index && other.name === name) ? `${name} (${index + 1})` : name,
  );

export function verdict(result: PortfolioResult): { headline: string; peak: string } {
  const { tariffs, present, homes, demand } = result;
  const { kindest, peakiest } = standouts(result);
  const labels = tariffLabels(result);
  const { gain, lose, revenue } = tariffs[kindest];
  const count = formatCount(homes.length, 'home');
  const change = formatChange(revenue, tariffs[present].revenue);
  const pay = (some: number): string => (some === 1 ? 'pays' : 'pay');
  const headline =
    kindest === present
      ? 'Add a second tariff to see who gains and who loses.'
      : `Under ${labels[kindest]}, ${formatFixed(gain, 0)} of ${count} ${pay(gain)} less and ${formatFixed(lose, 0)} ${pay(lose)} more${change === '–' ? '' : `, and revenue changes by ${change}`}.`;
  const { peak } = tariffs[peakiest].shape;
  const without = `${formatQuantity(demand.peak, 'kW')} without batteries`;
  return {
    headline,
    peak:
      peak > demand.peak && formatNumber(peak) !== formatNumber(demand.peak)
        ? `Under ${labels[peakiest]} the peak rebounds to ${formatQuantity(peak, 'kW')}, from ${without}.`
        : `No tariff raises the peak above the ${without}.`,
  };
}
