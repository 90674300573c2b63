import type { BreakEven } from '@gridhull/contracts';
import { formatNumber, formatQuantity } from '../format';
import type { Parameter } from './parameters';

type Named = Pick<Parameter, 'symbol' | 'unit'>;

export function breakEvenWords(
  { name, at, startsCheaper }: BreakEven,
  { symbol, unit }: Named,
  own = 'The varied tariff',
): string {
  const [first, second] = startsCheaper ? [own, name] : [name, own];
  if (at.length === 0)
    return `There is no break-even in this range of ${symbol}: ${first} is cheaper than ${second} throughout. Widen the range to look further.`;
  const values = at.map((value) => formatNumber(value, 5)).join(' and ');
  const same = `Both cost the same at ${symbol} = ${values} ${unit}.`;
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
