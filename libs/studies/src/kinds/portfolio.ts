import type { LoadShape, PortfolioResult } from '@gridhull/contracts';
import { ANY_CURRENCY, counted, gridFrom, stepNamer, type Table } from '@gridhull/series';
import { Portfolio } from '../portfolio/portfolio';
import { aligned, amount, heading } from '../wording';
import type { Kind } from './kind';

const LISTED_FAILURES = 10;

/** A row a home. */
function table({ tariffs, homes, failed, present, currency = ANY_CURRENCY }: PortfolioResult): Table {
  const others = tariffs.flatMap((_, index) => (index === present ? [] : [index]));
  return {
    columns: [
      'home',
      ...tariffs.map(({ name }) => `${name} (${currency})`),
      ...others.map((index) => `change under ${tariffs[index].name} (${currency})`),
      'left out because',
    ],
    rows: [
      ...homes.map(({ name, bills }) => [
        name,
        ...bills,
        ...others.map((index) => bills[index] - bills[present]),
        null,
      ]),
      ...failed.map(({ name, message }) => [name, ...[...tariffs, ...others].map(() => null), message]),
    ],
  };
}

function summary(result: PortfolioResult): string[] {
  const { tariffs, homes, failed, demand, present, currency } = result;
  const steps = demand.netImport.length;
  const peakOf = ({ peak, peakStep }: LoadShape): string =>
    `${amount(peak, 'kW')} at ${stepNamer(gridFrom(result, steps))(peakStep)}`;
  return [
    heading(`Portfolio of ${counted(homes.length, 'home')}`, result, steps),
    '',
    ...aligned([
      ['Tariff', 'Revenue', 'Median bill', 'P10 to P90', 'Pay less', 'Pay more', 'Peak'],
      ...tariffs.map(({ name, revenue, bills, gain, lose, shape }, index) => [
        index === present ? `${name} (present)` : name,
        amount(revenue, currency),
        amount(bills.median),
        `${amount(bills.p10)} to ${amount(bills.p90)}`,
        ...[gain, lose].map((count) => (index === present ? '' : String(count))),
        peakOf(shape),
      ]),
    ]),
    '',
    `  Without batteries the peak is ${peakOf(demand)}.`,
    ...failed.slice(0, LISTED_FAILURES).map(({ name, message }) => `  Left out: ${name}: ${message}`),
    ...(failed.length > LISTED_FAILURES
      ? [`  and ${failed.length - LISTED_FAILURES} more, which the CSV and JSON forms list`]
      : []),
  ];
}

export const portfolioKind: Kind<'portfolio'> = {
  async resolve(study, inputs) {
    const portfolio = await Portfolio.resolve(study, inputs);
    return async () => portfolio.summarise(await portfolio.runAll());
  },
  table,
  summary,
};
