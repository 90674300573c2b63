import {
  type BreakEven,
  type CostRegion,
  figure,
  type Investment,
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
import { billOf, periodShare } from '@gridhull/tariffs';
import { toList } from '../lists';
import { fieldWithoutFormula, needsBaseline, requireInForce, windowsPerYear } from './cost-curve-checks';
import { summary, table } from './cost-curve-report';
import { billed, type ResolvedHome, resolveHome, resolveSite, type Site } from './home';
import type { Kind } from './kind';

function sharesOf(period: string, field: string, home: ResolvedHome): ReturnType<typeof periodShare> {
  requireInForce(period, field, home.tariff, home.grid);
  return periodShare(home.tariff, period, home.basePrices, home.grid);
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
  investment: Investment,
  { problem, grid }: ResolvedHome,
  regions: CostRegion[],
  warnings: string[],
): Sizing {
  const without = costWithoutBattery(problem);
  if (!without) throw needsBaseline('investment');
  return bestSize(regions, investment, {
    costWithoutBattery: without.cost,
    windowsPerYear: windowsPerYear(grid, warnings),
  });
}

function checkCurve(study: ValidStudy<'cost-curve'>, tariff: Tariff): void {
  const link = fieldWithoutFormula(tariff, study.breakEven !== undefined);
  if (link) {
    const message =
      'has no place in a cost curve, whose formulas hold prices per kWh and wear; remove it, or use a tariff comparison, which finds a break-even and a best size by sampling';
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
