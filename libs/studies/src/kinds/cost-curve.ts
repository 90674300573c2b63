import {
  type BreakEven,
  type CostRegion,
  Refusal,
  type Tariff,
  type ValidStudy,
  type Variation,
} from '@gridhull/contracts';
import { appraise, costCurve, crossings, type CurveVariation, staysBelowFrom } from '@gridhull/home';
import { timingOf } from '@gridhull/series';
import { billOf, linkingField, periodShare } from '@gridhull/tariffs';
import { toList } from '../lists';
import { summary, table } from './cost-curve-report';
import { billed, type ResolvedHome, resolveHome, resolveSite } from './home';
import type { Kind } from './kind';

function resolveVariation(
  variation: Variation,
  field: string,
  tariff: Tariff,
  home: ResolvedHome,
): CurveVariation {
  if (variation.parameter === 'levelSlope') return variation;
  const { period, from, to } = variation;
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
  if (shares.share.some((share) => share > 0)) return { parameter: 'price', from, to, ...shares };
  throw new Refusal({
    field,
    message: `${JSON.stringify(period)} never sets the price in this window; check its hours, days and months and the periods before it, or move the window`,
  });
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
    const { vary, peakLimit } = study;
    const site = await resolveSite(study, inputs);
    const home = await resolveHome(site, 'tariff', study.tariff, inputs);
    const { tariff } = home;
    checkCurve(study, tariff);
    const rival = study.breakEven && (await resolveHome(site, 'breakEven', study.breakEven, inputs));
    const variations = vary.map((variation, index) =>
      resolveVariation(variation, `vary.${index}.period`, tariff, home),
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
        home: { load: toList(home.problem.load), pv: toList(home.problem.pv), battery: study.battery },
        warnings,
      };
    };
  },
  table,
  summary,
};
