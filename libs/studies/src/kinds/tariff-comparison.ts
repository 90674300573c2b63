import {
  type Planning,
  Refusal,
  type TariffComparisonResult,
  type TariffOutcome,
  type ValidStudy,
} from '@gridhull/contracts';
import { appraise, ranksOf } from '@gridhull/home';
import { ANY_CURRENCY, parseMoney, type Table, timingOf } from '@gridhull/series';
import type { Inputs } from '../inputs';
import { flowLists, toList } from '../lists';
import { aligned, amount, heading } from '../wording';
import { billed, exportPricesOf, type ResolvedHome, resolveHome, resolveSite } from './home';
import type { Kind } from './kind';

const PLANNING_NAMES: Record<Planning, string> = {
  foresight: 'foresight',
  daily: 'a day at a time',
  'self-consumption': 'self-consumption',
};

export const tariffName = ({ tariff }: Pick<ResolvedHome, 'tariff'>, index: number): string =>
  tariff.name ?? `Tariff ${index + 1}`;

/** Bills in different money cannot be ranked. */
export function commonCurrency(tariffs: Pick<ResolvedHome, 'tariff'>[]): string | undefined {
  const currencies = tariffs.map(({ tariff }) => tariff.currency);
  const first = currencies.find(Boolean);
  const key = (currency: string): string =>
    JSON.stringify(parseMoney(currency === '$' ? 'USD' : currency) ?? currency.toLowerCase());
  const other = currencies.findIndex((currency) => first && currency && key(currency) !== key(first));
  if (other < 0) return first;
  throw new Refusal({
    field: `tariffs.${other}.currency`,
    message: `is ${currencies[other]}, but another tariff is in ${first}; give all prices in one currency`,
  });
}

async function solve(
  study: ValidStudy<'tariff-comparison'>,
  homes: ResolvedHome[],
  inputs: Inputs,
): Promise<TariffComparisonResult> {
  const { planning, includePlans } = study;
  const [{ grid, problem }] = homes;
  const currency = commonCurrency(homes);
  const warnings: string[] = [];
  const outcomes: Omit<TariffOutcome, 'rank'>[] = [];
  for (const [index, home] of homes.entries()) {
    const name = tariffName(home, index);
    const { figures, plan, warning } = await appraise(billed(home), planning);
    if (warning) warnings.push(`${name}: ${warning}`);
    const series = includePlans && {
      ...flowLists(plan),
      pv: toList(home.problem.pv),
      importPrice: toList(home.problem.importPrice),
      exportPrice: toList(exportPricesOf(home.problem)),
    };
    outcomes.push({ name, ...figures, ...(series && { plan: series }) });
    inputs.progress((index + 1) / homes.length);
  }
  const ranks = ranksOf(outcomes.map(({ bill }) => bill));
  return {
    kind: 'tariff-comparison',
    ...timingOf(grid),
    ...(currency && { currency }),
    steps: grid.steps,
    planning,
    hasBattery: Boolean(study.battery),
    tariffs: outcomes.map((outcome, index) => ({ ...outcome, rank: ranks[index] })),
    ...(includePlans && { load: toList(problem.load) }),
    warnings,
  };
}

/** A row for each tariff's whole window, and one for each of its months. */
function table({ tariffs, currency = ANY_CURRENCY }: TariffComparisonResult): Table {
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

function summary(result: TariffComparisonResult): string[] {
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
  return [heading('Tariff comparison', result, result.steps), '', ...bills, ...battery];
}

export const tariffComparisonKind: Kind<'tariff-comparison'> = {
  async resolve(study, inputs) {
    const site = await resolveSite(study, inputs);
    const homes: ResolvedHome[] = [];
    for (const [index, tariff] of study.tariffs.entries())
      homes.push(await resolveHome(site, `tariffs.${index}`, tariff, inputs));
    return () => solve(study, homes, inputs);
  },
  table,
  summary,
};
