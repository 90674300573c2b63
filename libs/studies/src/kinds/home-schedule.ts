import type { Bill, HomeScheduleResult, HomeTerms } from '@gridhull/contracts';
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
import { timingOf } from '@gridhull/series';
import { hasCharges, linkingField } from '@gridhull/tariffs';
import { flowLists, toList } from '../lists';
import { billed, exportPricesOf, type ResolvedHome, resolveHome, resolveSite, type Site } from './home';
import { explainSchedule } from './home-explanation';
import { homeSummary, homeTable } from './home-report';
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

function termsOf({ problem, tariff }: ResolvedHome): HomeTerms {
  const terms: HomeTerms = {
    battery: problem.battery,
    levelSlope: problem.levelSlope,
    exportAsImport: problem.exportPrice === 'import',
    curtailment: problem.curtailment,
    chargeFromGrid: problem.chargeFromGrid !== false,
    exportFromBattery: problem.exportFromBattery !== false,
  };
  const linkedBy = linkingField(tariff);
  if (linkedBy) terms.linkedBy = linkedBy;
  if (problem.maxImport < Infinity) terms.maxImport = problem.maxImport;
  if (problem.maxExport < Infinity) terms.maxExport = problem.maxExport;
  return terms;
}

async function solve(site: Site, home: ResolvedHome, explain = false): Promise<HomeScheduleResult> {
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
    terms: termsOf(home),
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
  if (explain) result.stretches = explainSchedule(result);
  return result;
}

export const homeScheduleKind: Kind<'home-schedule'> = {
  async resolve(study, inputs) {
    const site = await resolveSite(study, inputs);
    const home = await resolveHome(site, 'tariff', study.tariff, inputs);
    return () => solve(site, home, study.explain);
  },
  table: homeTable,
  summary: homeSummary,
};
