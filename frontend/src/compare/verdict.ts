import type { TariffOutcome } from '@gridhull/contracts';
import { formatAmount } from '../format';
import { BILL_PARTS, HALF_CENT } from '../home/bill-parts';

type Billed = Pick<
  TariffOutcome,
  'name' | 'rank' | 'bill' | 'billWithoutBattery' | 'charges' | 'exact' | 'gap'
>;

const list = (words: string[]): string => new Intl.ListFormat('en-GB').format(words);

/** The tariffs' places in the study, cheapest first. */
export const byRank = (tariffs: Billed[]): number[] =>
  [...tariffs.keys()].sort((a, b) => tariffs[a].rank - tariffs[b].rank);

/** The parts of the bill in which `best` differs from `next`, the largest first. */
function why(best: Billed, next: Billed, currency?: string): string {
  const differences = BILL_PARTS.map((part) => ({
    ...part,
    gain: next.charges[part.key] - best.charges[part.key],
  }))
    .filter(({ gain }) => Math.abs(gain) >= HALF_CENT)
    .sort((a, b) => Math.abs(b.gain) - Math.abs(a.gain));
  const words = ({ key, label, gain }: (typeof differences)[number]): string =>
    `${formatAmount(Math.abs(gain), currency)} ${gain > 0 === (key === 'credit') ? 'more' : 'less'} in ${label.toLowerCase()}`;
  const gains = differences.filter(({ gain }) => gain > 0).map(words);
  const losses = differences.filter(({ gain }) => gain < 0).map(words);
  if (gains.length === 0) return '';
  return `Its bill has ${list(gains)}${losses.length > 0 ? `, which outweighs ${list(losses)}` : ''}.`;
}

/** Which tariff is cheapest, by how much, and why. */
export function verdict(tariffs: Billed[], currency?: string): { headline: string; reasons: string[] } {
  const ranked = byRank(tariffs).map((index) => tariffs[index]);
  const [best] = ranked;
  if (ranked.length === 1)
    return {
      headline: `${best.name} comes to ${formatAmount(best.bill, currency)}`,
      reasons: ['Add another tariff to compare it with.'],
    };
  const winners = ranked.filter(({ rank }) => rank === best.rank);
  const others = ranked.slice(winners.length);
  const names = list(winners.map(({ name }) => name));
  if (others.length === 0) return { headline: `${names} cost the same`, reasons: [] };

  const [next] = others;
  const bare = (tariff: Billed): number => tariff.billWithoutBattery ?? Infinity;
  const bestBare = ranked.reduce((a, b) => (bare(b) < bare(a) - HALF_CENT ? b : a));
  const inDoubt = others.filter(({ exact, gap, bill }) => !exact && bill - (gap ?? Infinity) < best.bill);
  return {
    headline: `${names} ${winners.length > 1 ? 'are' : 'is'} cheapest, ${formatAmount(next.bill - best.bill, currency)} below ${next.name}`,
    reasons: [
      winners.length === 1 && why(best, next, currency),
      bestBare !== best && `Without the battery, ${bestBare.name} would be cheapest.`,
      inDoubt.length > 0 &&
        `A better plan under ${list(inDoubt.map(({ name }) => name))} could change the order.`,
    ].filter((reason): reason is string => Boolean(reason)),
  };
}
