import type { SampledBreakEven } from '@gridhull/contracts';
import { formatAmount, formatNumber, formatQuantity, per } from '../format';
import { HALF_CENT } from '../home/bill-parts';

type Varied = Pick<SampledBreakEven, 'parameter' | 'period'>;

export function describeVaried(
  { parameter, period }: Varied,
  currency?: string,
): { name: string; unit: string } {
  if (parameter === 'levelSlope') return { name: 'Level slope k', unit: per(currency, 'kWh/kW') };
  return {
    name: parameter === 'price' ? `Price in ${period}` : 'Change in every price',
    unit: per(currency, 'kWh'),
  };
}

export function breakEvenWords(
  answer: SampledBreakEven,
  names: string[],
  currency?: string,
): { headline: string; detail: string } {
  const { at, difference, present, rivalBill, samples } = answer;
  const [own, rival] = [names[answer.tariff], names[answer.rival]];
  const { name, unit } = describeVaried(answer, currency);
  const money = (value: number): string => formatAmount(value, currency);
  const [first, last] = [samples[0], samples[samples.length - 1]];
  if (at === null) {
    const gap = ({ bill }: typeof first): number => Math.abs(bill - rivalBill);
    const nearest = samples.reduce((a, b) => (gap(b) < gap(a) ? b : a));
    const isLevel = samples.every((sample) => gap(sample) - gap(nearest) < HALF_CENT);
    const how = isLevel
      ? `by ${money(gap(nearest))} throughout: for this home, its bill does not depend on it`
      : `by at least ${money(gap(nearest))}, at ${formatQuantity(nearest.at, unit)}`;
    const advice =
      answer.parameter === 'allPrices'
        ? 'Try another rival.'
        : 'Try “Change in every price”, or another rival.';
    return {
      headline: `No break-even from ${formatNumber(first.at)} to ${formatQuantity(last.at, unit)}`,
      detail: `${name}: ${own} stays ${first.bill < rivalBill ? 'cheaper' : 'dearer'} than ${rival}, ${how}. ${advice}`,
    };
  }
  const miss = Math.abs(difference ?? 0);
  const now = answer.parameter === 'allPrices' ? '' : ` (now ${formatNumber(present)})`;
  const rises = last.bill - first.bill;
  const side = Math.abs(rises) < HALF_CENT ? '' : ` It is the cheaper ${rises > 0 ? 'below' : 'above'} that.`;
  return {
    headline: `Break-even at ${formatQuantity(at, unit, 5)}`,
    detail: `${name}${now}: at this value ${own} costs the same as ${rival}, ${money(rivalBill)}${miss < HALF_CENT ? '' : `, to within ${money(miss)}`}.${side}`,
  };
}
