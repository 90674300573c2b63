import {
  type BreakEven,
  type CostRegion,
  figure,
  Refusal,
  type Sizing,
  type Tariff,
  type ValidStudy,
  type Variation,
} from '@gridhull/contracts';
import {
  appraise,
  bestSize,
  costCurve,
  crossings,
  type CurveVariation,
  costWithoutBattery,
  staysBelowFrom,
} from '@gridhull/home';
import { timingOf } from '@gridhull/series';
import { billOf, linkingField, periodShare } from '@gridhull/tariffs';
import { toList } from '../lists';
import { summary, table } from './cost-curve-report';
import { billed, type ResolvedHome, resolveHome, resolveSite, type Site } from './home';
import type { Kind } from './kind';

function sharesOf(period: string, field: string, home: ResolvedHome): ReturnType<typeof periodShare> {
  const { tariff } = home;
  const choices = [...new Set(tariff.periods.map(({ name }) => name))];
  if (!choices.includes(period)) {
    const advice =
      choices.length > 0
        ? `choose one of ${choices.map((name) => JSON.stringify(name)).join(', ')}`
        : 'add one to tariff.periods';
    throw new Refusal({
      field,
      message: `the tariff has no period named ${JSON.stringify(period)}; ${advice}`,
      choices,
    });
  }
  const shares = periodShare(tariff, period, home.basePrices, home.grid);
  if (shares.share.some((share) => share > 0)) return shares;
  throw new Refusal({
    field,
    message: `${JSON.stringify(period)} never sets the price in this window; check its hours, days and months and the periods before it, or move the window`,
  });
}

function resolveVariation(
  variation: Variation,
  field: string,
  site: Site,
  home: ResolvedHome,
): CurveVariation {
  const scaledLoad = site.givenLoad;
  switch (variation.parameter) {
    case 'price':
      return { ...variation, ...sharesOf(variation.period, `${field}.period`, home) };
    case 'loadScale':
      return { ...variation, scaledLoad };
    case 'trend': {
      const { period, price, loadScale } = variation;
      const end = (['from', 'to'] as const).find((each) => 1 + loadScale * variation[each] < 0);
      if (end)
        throw new Refusal({
          field: `${field}.${end}`,
          message: `would make the load negative; keep it on the near side of ${figure(-1 / loadScale)}`,
        });
      if (period === undefined && price !== 0)
        throw new Refusal({
          field: `${field}.period`,
          message: 'is required where price is given; name the period whose price rises',
        });
      const share =
        period === undefined
          ? new Float64Array(site.grid.steps)
          : sharesOf(period, `${field}.period`, home).share;
      return { ...variation, scaledLoad, priceRise: share.map((part) => part * price) };
    }
    default:
      return variation;
  }
}

function sizingOf(
  investment: NonNullable<ValidStudy<'cost-curve'>['investment']>,
  { problem, grid }: ResolvedHome,
  regions: CostRegion[],
  warnings: string[],
): Sizing {
  const without = costWithoutBattery(problem);
  if (!without)
    throw new Refusal({
      field: 'investment',
      message:
        'needs a home that keeps its grid limits without a battery, to measure the saving against; raise the limits',
    });
  const days = (grid.steps * grid.stepMinutes) / 1440;
  const windowsPerYear = Math.abs(days - 365.5) < 0.6 ? 1 : 365 / days;
  if (windowsPerYear > 1)
    warnings.push(
      `The best size takes this window of ${figure(24 * days)} hours to stand for the whole year. A year of data gives a sounder answer.`,
    );
  return bestSize(regions, investment, { costWithoutBattery: without.cost, windowsPerYear });
}

function checkCurve(study: ValidStudy<'cost-curve'>, tariff: Tariff): void {
  const link =
    linkingField(tariff) ??
    (tariff.feedIn && 'feedIn') ??
    (study.breakEven && tariff.minimumCharge && 'minimumCharge');
  if (link) {
    const message =
      'has no place in a cost curve, whose formulas hold prices per kWh and wear; remove it, or use a tariff comparison';
    throw new Refusal({ field: `tariff.${link}`, message });
  }
  if (study.investment && study.vary[0].parameter !== 'capacity')
    throw new Refusal({
      field: 'investment',
      message: 'needs a curve over capacity; vary that, or remove it',
    });
  const question = (['breakEven', 'peakLimit'] as const).find((field) => study[field] !== undefined);
  if (question && study.vary.length > 1)
    throw new Refusal({ field: question, message: 'needs a curve; vary one parameter' });
}

async function breakEvenWith(
  rival: ResolvedHome,
  home: ResolvedHome,
  regions: CostRegion[],
  warnings: string[],
): Promise<BreakEven> {
  const name = rival.tariff.name ?? 'the rival tariff';
  const { figures, warning } = await appraise(billed(rival), 'foresight', ['foresight']);
  if (warning) warnings.push(`${name}: ${warning}`);
  const nothing = new Float64Array(home.grid.steps);
  const { fixed } = billOf(billed(home).charges, home.problem, { import: nothing, export: nothing });
  const level = figures.bill + figures.wear - fixed;
  return { name, level, ...crossings(regions, level) };
}

export const costCurveKind: Kind<'cost-curve'> = {
  async resolve(study, inputs) {
    const { vary, peakLimit, investment } = study;
    const site = await resolveSite(study, inputs);
    const home = await resolveHome(site, 'tariff', study.tariff, inputs);
    const { tariff } = home;
    checkCurve(study, tariff);
    const rival = study.breakEven && (await resolveHome(site, 'breakEven', study.breakEven, inputs));
    const variations = vary.map((variation, index) =>
      resolveVariation(variation, `vary.${index}`, site, home),
    );
    return async () => {
      const { peakImport, warnings, ...curve } = costCurve(home.problem, variations);
      if (peakImport && peakLimit !== undefined) peakImport.holdsFrom = staysBelowFrom(peakImport, peakLimit);
      return {
        kind: 'cost-curve',
        ...timingOf(home.grid),
        ...(tariff.currency && { currency: tariff.currency }),
        vary,
        ...curve,
        ...(peakImport && { peakImport }),
        ...(rival && { breakEven: await breakEvenWith(rival, home, curve.regions, warnings) }),
        ...(investment && { sizing: sizingOf(investment, home, curve.regions, warnings) }),
        home: {
          load: toList(home.problem.load),
          ...(site.givenLoad !== home.problem.load && { scaledLoad: toList(site.givenLoad) }),
          pv: toList(home.problem.pv),
          battery: study.battery,
        },
        warnings,
      };
    };
  },
  table,
  summary,
};
