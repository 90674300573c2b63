import { figure, type Planning, type TariffComparisonResult } from '@gridhull/contracts';
import { ANY_CURRENCY, counted, type Table } from '@gridhull/series';
import { aligned, amount, heading, range } from '../wording';

const PLANNING_NAMES: Record<Planning, string> = {
  foresight: 'foresight',
  daily: 'a day at a time',
  'self-consumption': 'self-consumption',
};

/** A row for each tariff's whole window, and one for each of its months. */
export function table({ tariffs, currency = ANY_CURRENCY }: TariffComparisonResult): Table {
  const parts = ['total', 'energy', 'credit', 'demand', 'fixed', 'minimum'] as const;
  const money = (name: string): string => `${name} (${currency})`;
  const whole = [
    'rank',
    'exact',
    'bought (kWh)',
    'sold (kWh)',
    'peak import (kW)',
    'self-sufficiency',
    'cycles',
    money('wear'),
    ...Object.values(PLANNING_NAMES).map((name) => money(`saving by ${name}`)),
  ];
  return {
    columns: ['tariff', 'month', ...parts.map(money), money('total without battery'), ...whole],
    rows: tariffs.flatMap((each) => [
      [
        each.name,
        'all',
        ...parts.map((part) => each.charges[part]),
        each.billWithoutBattery,
        each.rank,
        each.exact ? 'yes' : 'no',
        each.bought,
        each.sold,
        each.peakImport,
        each.selfSufficiency,
        each.cycles,
        each.wear,
        ...Object.values(each.savings),
      ],
      ...each.charges.months.map((month, i) => [
        each.name,
        month.month,
        ...parts.map((part) => month[part]),
        each.withoutBattery?.charges.months[i].total ?? null,
        ...whole.map(() => null),
      ]),
    ]),
  };
}

function breakEvenLines({ breakEven, tariffs, currency }: TariffComparisonResult): string[] {
  if (!breakEven) return [];
  const { parameter, period, present, at, difference, samples, rivalBill } = breakEven;
  const [own, rival] = [breakEven.tariff, breakEven.rival].map((index) => tariffs[index].name);
  const varied = {
    price: `the price of ${JSON.stringify(period)}`,
    allPrices: 'the amount added to every price',
    levelSlope: 'k',
  }[parameter];
  const span = range(samples[0].at, samples[samples.length - 1].at);
  const miss =
    Math.abs(difference ?? 0) < 0.005 ? '' : `, to within ${amount(Math.abs(difference ?? 0), currency)}`;
  const answer =
    at === null
      ? `stays ${samples[0].bill < rivalBill ? 'cheaper' : 'dearer'} than ${rival} with ${varied} from ${span}`
      : `breaks even with ${rival} where ${varied} is ${figure(at)}${miss}; now it is ${figure(present)}`;
  return ['', `  ${own} ${answer} (sampled at ${counted(samples.length, 'value')}).`];
}

function sizingLines({ sizing, tariffs, currency }: TariffComparisonResult): string[] {
  if (!sizing) return [];
  const { capacity, gain, samples } = sizing;
  const answer =
    gain > 0 ? `the best size is ${amount(capacity, 'kWh')}` : 'no size pays for itself within its lifetime';
  const money = (title: string): string => (currency ? `${title} (${currency})` : title);
  return [
    '',
    `  Under ${tariffs[sizing.tariff].name}, ${answer} (sampled at ${counted(samples.length, 'size')}).`,
    '',
    ...aligned([
      ['Size (kWh)', money('Price'), money('Saved a year'), money('Gain'), 'Payback (years)'],
      ...samples.map((each) => [
        ...[each.capacity, each.price, each.yearlySaving, each.gain].map((value) => amount(value)),
        each.paybackYears === null ? 'never' : amount(each.paybackYears),
      ]),
    ]),
  ];
}

export function summary(result: TariffComparisonResult): string[] {
  const { hasBattery, currency, planning } = result;
  const ranked = result.tariffs.toSorted((a, b) => a.rank - b.rank);
  const money = (value: number | null): string => (value === null ? 'not possible' : amount(value));
  const bills = aligned([
    [
      'Rank',
      'Tariff',
      `Bill${currency ? ` (${currency})` : ''}`,
      'Energy',
      'Credit',
      'Demand',
      'Fixed',
      'Minimum',
      'Bought (kWh)',
      'Peak (kW)',
    ],
    ...ranked.map(({ rank, name, bill, exact, charges, bought, peakImport }) => [
      String(rank),
      name,
      money(bill) + (exact ? '' : ' (not proven least)'),
      ...[
        charges.energy,
        charges.credit,
        charges.demand,
        charges.fixed,
        charges.minimum,
        bought,
        peakImport,
      ].map(money),
    ]),
  ]);
  const savings = aligned([
    ['Tariff', 'Without the battery', ...Object.values(PLANNING_NAMES).map((name) => `Saved by ${name}`)],
    ...ranked.map((each) => [
      each.name,
      ...[each.billWithoutBattery, ...Object.values(each.savings)].map(money),
    ]),
  ]);
  const battery = hasBattery
    ? ['', `  The bills have the battery run by ${PLANNING_NAMES[planning]}.`, '', ...savings]
    : [];
  return [
    heading('Tariff comparison', result, result.steps),
    '',
    ...bills,
    ...battery,
    ...breakEvenLines(result),
    ...sizingLines(result),
  ];
}
