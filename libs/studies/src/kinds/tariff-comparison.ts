import {
  PLANNINGS,
  Refusal,
  type TariffComparisonResult,
  type TariffOutcome,
  type ValidStudy,
} from '@gridhull/contracts';
import { appraise, ranksOf } from '@gridhull/home';
import { parseMoney, timingOf } from '@gridhull/series';
import type { Inputs } from '../inputs';
import { flowLists, toList } from '../lists';
import { billed, exportPricesOf, type ResolvedHome, resolveHome, resolveSite } from './home';
import type { Kind } from './kind';
import type { Recall } from './tariff-comparison-memory';
import { type Answer, resolveQuestions } from './tariff-comparison-questions';
import { summary, table } from './tariff-comparison-report';

/** For progress: a question takes about this many plans, and a tariff one for each way of running the battery. */
const PLANS_PER_QUESTION = 9;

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
  answer: Answer,
  inputs: Inputs,
): Promise<TariffComparisonResult> {
  const { planning, includePlans } = study;
  const [{ grid, problem }] = homes;
  const currency = commonCurrency(homes);
  const warnings: string[] = [];
  const outcomes: Omit<TariffOutcome, 'rank'>[] = [];
  const questions = [study.breakEven, study.bestSize].filter(Boolean).length;
  const expected = PLANNINGS.length * homes.length + PLANS_PER_QUESTION * questions;
  const recall: Recall = inputs.plans?.for(study) ?? ((_place, _change, make) => make());
  let made = 0;
  const advance = (plans: number): void => inputs.progress(Math.min(1, (made += plans) / expected));
  for (const [index, home] of homes.entries()) {
    const name = tariffName(home, index);
    const { figures, plan, warning } = await recall(index, [], () => appraise(billed(home), planning));
    if (warning) warnings.push(`${name}: ${warning}`);
    const series = includePlans && {
      ...flowLists(plan),
      pv: toList(home.problem.pv),
      importPrice: toList(home.problem.importPrice),
      exportPrice: toList(exportPricesOf(home.problem)),
    };
    outcomes.push({ name, ...figures, ...(series && { plan: series }) });
    advance(PLANNINGS.length);
  }
  const ranks = ranksOf(outcomes.map(({ bill }) => bill));
  const tariffs = outcomes.map((outcome, index) => ({ ...outcome, rank: ranks[index] }));
  return {
    kind: 'tariff-comparison',
    ...timingOf(grid),
    ...(currency && { currency }),
    steps: grid.steps,
    planning,
    hasBattery: Boolean(study.battery),
    tariffs,
    ...(await answer(tariffs, warnings, (...plan) => recall(...plan).finally(() => advance(1)))),
    ...(includePlans && { load: toList(problem.load) }),
    warnings,
  };
}

export const tariffComparisonKind: Kind<'tariff-comparison'> = {
  async resolve(study, inputs) {
    const site = await resolveSite(study, inputs);
    const homes: ResolvedHome[] = [];
    for (const [index, tariff] of study.tariffs.entries())
      homes.push(await resolveHome(site, `tariffs.${index}`, tariff, inputs));
    const answer = resolveQuestions(study, homes);
    return () => solve(study, homes, answer, inputs);
  },
  table,
  summary,
};
