import type { BreakEven, Sizing } from '@gridhull/contracts';
import { formatAmount, formatNumber, formatQuantity, formatRange } from '../format';
import type { Parameter } from './parameters';

type Named = Pick<Parameter, 'symbol' | 'unit'>;

export function breakEvenWords(
  { name, at, startsCheaper, nearerEnd }: BreakEven,
  { symbol, unit }: Named,
  own = 'The varied tariff',
): string {
  const [first, second] = startsCheaper ? [own, name] : [name, own];
  const way = nearerEnd
    ? `The gap narrows towards ${nearerEnd === 'to' ? 'higher' : 'lower'} ${symbol}, so look for one beyond that end.`
    : 'The gap is the same at both ends.';
  if (at.length === 0)
    return `There is no break-even in this range of ${symbol}: ${first} is cheaper than ${second} throughout. ${way}`;
  const values = at.map((value) => formatNumber(value, 5)).join(' and ');
  const same = `Both cost the same at ${symbol} = ${`${values} ${unit}`.trim()}.`;
  if (at.length === 1) return `${same} ${first} is cheaper below that, and ${second} above it.`;
  return `${same} ${first} is cheaper below the first, and they change places at each.`;
}

export function peakWords(
  holdsFrom: number | null,
  limit: number,
  from: number,
  { symbol, unit }: Named,
): string {
  const peak = formatQuantity(limit, 'kW');
  if (holdsFrom === null) return `The peak is still above ${peak} at the end of this range of ${symbol}.`;
  if (holdsFrom <= from) return `The peak stays within ${peak} over this whole range of ${symbol}.`;
  return `The peak stays within ${peak} from ${symbol} = ${formatQuantity(holdsFrom, unit, 5)} to the end of the range.`;
}

export function sizingWords(
  { capacity, yearlySaving, price, gain, paybackYears }: Sizing,
  { from, to }: { from: number; to: number },
  currency?: string,
): { headline: string; detail: string } {
  const size = formatQuantity(capacity, 'kWh', 3);
  const money = (value: number): string => formatAmount(value, currency);
  const terms = `costs ${money(price)} and saves ${money(yearlySaving)} a year`;
  if (gain <= 0 || paybackYears === null)
    return {
      headline: `No size from ${formatRange(from, to)} kWh pays for itself`,
      detail:
        capacity > 0
          ? `The nearest is ${size}, which ${terms}: a loss of ${money(-gain)} over its life.`
          : 'Even the first kWh saves less over its life than it costs.',
    };
  const atEnd = [from, to].some((end) => Math.abs(capacity - end) <= 1e-9 * to);
  return {
    headline: `The best size is ${size}, paid back in ${formatNumber(paybackYears, 2)} years`,
    detail: `It ${terms}: a gain of ${money(gain)} over its life.${atEnd ? ' That is an end of the range, so a size beyond it may gain more.' : ''}`,
  };
}
