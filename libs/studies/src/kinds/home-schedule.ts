import type { Bill, Bounds, HomeScheduleResult } from '@gridhull/contracts';
import {
  homeHull,
  type HomePlan,
  type Outcome,
  outcomeOf,
  outcomeWithoutBattery,
  planHome,
  planLinked,
  costWithoutBattery,
  warningOf,
} from '@gridhull/home';
import { ANY_CURRENCY, type Table, type TimedColumn, timeTable, timingOf } from '@gridhull/series';
import { hasCharges, linkingField } from '@gridhull/tariffs';
import { flowLists, highest, lowest, toList, total } from '../lists';
import { aligned, amount, heading } from '../wording';
import { billed, exportPricesOf, type ResolvedHome, resolveHome, resolveSite, type Site } from './home';
import type { Kind } from './kind';

interface Plans {
  plan: HomePlan;
  without?: Pick<HomePlan, 'cost' | 'peakImport'>;
  saving: number | null;
  bill?: Bill;
}

function planAtPrices({ problem }: ResolvedHome): Plans {
  const plan = planHome(problem);
  const without = costWithoutBattery(problem);
  return { plan, without, saving: without ? without.cost - plan.cost : null };
}

async function planWithCharges(resolved: ResolvedHome): Promise<Plans> {
  const home = billed(resolved);
  const outcome = outcomeOf(home, await planLinked(home.problem, home.charges));
  const without = await outcomeWithoutBattery(home);
  const costed = ({ plan, bill, wear }: Outcome): HomePlan => ({
    ...plan,
    cost: bill.energy + bill.credit + wear,
  });
  return {
    plan: costed(outcome),
    without: without && costed(without),
    saving: without ? without.bill.total - outcome.bill.total - outcome.wear : null,
    bill: outcome.bill,
  };
}

function hullOver(
  { load, pv }: Site['bands'],
  { problem, tariff }: ResolvedHome,
): ReturnType<typeof homeHull> {
  const hasWidth = [load, pv].some(
    ({ lower, upper }) => lower !== upper && lower.some((edge, step) => edge < upper[step]),
  );
  if (!hasWidth) return {};
  const link = linkingField(tariff) ?? (tariff.feedIn && 'feedIn');
  return link
    ? { warning: `There are no bands, only the plan for the expected forecast: the tariff has ${link}.` }
    : homeHull(problem, load, pv);
}

async function solve(site: Site, home: ResolvedHome): Promise<HomeScheduleResult> {
  const { grid, problem, tariff } = home;
  const { plan, without, saving, bill } = hasCharges(tariff)
    ? await planWithCharges(home)
    : planAtPrices(home);
  const { hull, warning } = hullOver(site.bands, home);
  const warnings = [
    warningOf(plan),
    warning,
    home.feedIn &&
      'Under feed-in the PV is sold on a meter of its own, so the series leave it out and the bill credits it.',
  ];
  const { start, stepMinutes, timeZone } = timingOf(grid);
  const result: HomeScheduleResult = {
    kind: 'home-schedule',
    start,
    stepMinutes,
    timeZone,
    cost: plan.cost,
    exact: plan.exact,
    gap: plan.gap,
    costWithoutBattery: without?.cost ?? null,
    saving,
    peakImport: plan.peakImport,
    peakImportWithoutBattery: without?.peakImport ?? null,
    series: Object.assign(flowLists(plan), {
      load: toList(problem.load),
      pv: toList(problem.pv),
      importPrice: toList(problem.importPrice),
      exportPrice: toList(exportPricesOf(problem)),
      storedValue: toList(plan.storedValue),
    }),
    warnings: warnings.filter((warning) => warning !== undefined),
  };
  // Set one by one: spreading is slow enough to show in a day's plan.
  if (tariff.currency) result.currency = tariff.currency;
  if (bill) result.bill = bill;
  if (hull) result.hull = hull;
  return result;
}

function table(result: HomeScheduleResult): Table {
  const { series, hull, currency = ANY_CURRENCY } = result;
  const edges = (name: string, unit: string, band?: Bounds): TimedColumn[] =>
    band
      ? [
          { name: `${name} lower`, unit, values: band.lower },
          { name: `${name} upper`, unit, values: band.upper },
        ]
      : [];
  const price = `${currency}/kWh`;
  return timeTable(result, [
    { name: 'load', unit: 'kW', values: series.load },
    { name: 'PV', unit: 'kW', values: series.pv },
    { name: 'import price', unit: price, values: series.importPrice },
    { name: 'export price', unit: price, values: series.exportPrice },
    { name: 'import', unit: 'kW', values: series.import },
    { name: 'export', unit: 'kW', values: series.export },
    { name: 'charge', unit: 'kW', values: series.charge },
    { name: 'discharge', unit: 'kW', values: series.discharge },
    { name: 'curtailed', unit: 'kW', values: series.curtailed },
    { name: 'stored at end of step', unit: 'kWh', values: series.stored },
    { name: 'value of stored energy', unit: price, values: series.storedValue },
    ...edges('battery charging', 'kW', hull?.batteryPower),
    ...edges('net import', 'kW', hull?.netImport),
    ...edges('stored at end of step', 'kWh', hull?.stored),
  ]);
}

function summary(result: HomeScheduleResult): string[] {
  const { series, currency, costWithoutBattery, saving, peakImportWithoutBattery } = result;
  const energy = (power: number[]): string => amount((total(power) * result.stepMinutes) / 60, 'kWh');
  const peakWithout =
    peakImportWithoutBattery === null
      ? ''
      : `, ${amount(peakImportWithoutBattery, 'kW')} without the battery`;
  return [
    heading('Home schedule', result, series.load.length),
    '',
    ...aligned([
      ['Cost', amount(result.cost, currency)],
      ...(result.hull
        ? [
            [
              'Cost over the band',
              `${amount(result.hull.cost.lower)} to ${amount(result.hull.cost.upper, currency)}`,
            ],
          ]
        : []),
      ...(result.bill ? [['Bill with all charges', amount(result.bill.total, currency)]] : []),
      [
        'Without the battery',
        costWithoutBattery === null ? 'the grid limits cannot be kept' : amount(costWithoutBattery, currency),
      ],
      ...(saving === null ? [] : [['Saving', amount(saving, currency)]]),
      ['Peak import', amount(result.peakImport, 'kW') + peakWithout],
      ['Load', energy(series.load)],
      ['PV', `${energy(series.pv)}, of which ${energy(series.curtailed)} curtailed`],
      ['Grid', `${energy(series.import)} imported, ${energy(series.export)} exported`],
      ['Battery', `${energy(series.charge)} charged, ${energy(series.discharge)} discharged`],
      ['Stored', `${amount(lowest(series.stored))} to ${amount(highest(series.stored), 'kWh')}`],
    ]),
  ];
}

export const homeScheduleKind: Kind<'home-schedule'> = {
  async resolve(study, inputs) {
    const site = await resolveSite(study, inputs);
    const home = await resolveHome(site, 'tariff', study.tariff, inputs);
    return () => solve(site, home);
  },
  table,
  summary,
};
