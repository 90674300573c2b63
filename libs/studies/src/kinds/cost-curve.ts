import {
  type CostCurveResult,
  type CostTerm,
  figure,
  Refusal,
  type Tariff,
  type Variation,
} from '@gridhull/contracts';
import { costCurve, type CurveVariation } from '@gridhull/home';
import { ANY_CURRENCY, counted, type Table, timingOf } from '@gridhull/series';
import { periodShare } from '@gridhull/tariffs';
import { highest, lowest, toList } from '../lists';
import { aligned, amount, heading, range } from '../wording';
import { type ResolvedHome, resolveHome } from './home';
import type { Kind } from './kind';

const SYMBOLS: Record<Variation['parameter'], string> = { levelSlope: 'k', price: 'λ' };
const LISTED_REGIONS = 20;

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

const raised = (symbol: string, power: number): string => (power === 1 ? symbol : `${symbol}^${power}`);

/** The factors that follow a term's coefficient, such as `·λ^2/k`. */
function factors(powers: number[], vary: Variation[]): string {
  const symbols = vary.map(({ parameter }) => SYMBOLS[parameter]);
  const above = powers.map((power, axis) => (power > 0 ? `·${raised(symbols[axis], power)}` : ''));
  const below = powers.map((power, axis) => (power < 0 ? `/${raised(symbols[axis], -power)}` : ''));
  return [...above, ...below].join('');
}

function formula(terms: CostTerm[], vary: Variation[]): string {
  const signed = terms.map(
    ({ coefficient, powers }) =>
      `${coefficient < 0 ? '-' : '+'} ${figure(Math.abs(coefficient))}${factors(powers, vary)}`,
  );
  return signed.join(' ').replace(/^\+ /, '').replace(/^- /, '-') || '0';
}

const meaning = (variation: Variation): string =>
  variation.parameter === 'price' ? `the price of ${JSON.stringify(variation.period)}` : 'the level slope';

function extent(vertices: number[][], axis: number): [number, number] {
  const values = vertices.map((vertex) => vertex[axis]);
  return [lowest(values), highest(values)];
}

/** A row a region, with a column for each coefficient, so that a spreadsheet can evaluate the cost. */
function table({ regions, vary, currency = ANY_CURRENCY }: CostCurveResult): Table {
  const terms = [
    ...new Set(regions.flatMap(({ cost }) => cost.map(({ powers }) => factors(powers, vary)))),
  ].sort();
  const isMap = vary.length > 1;
  const units = { levelSlope: `${currency}/kWh per kW`, price: `${currency}/kWh` };
  return {
    columns: [
      'region',
      ...vary.flatMap(({ parameter }) =>
        ['from', 'to'].map((end) => `${SYMBOLS[parameter]} ${end} (${units[parameter]})`),
      ),
      ...(isMap ? [`vertices (${vary.map(({ parameter }) => SYMBOLS[parameter]).join(' ')})`] : []),
      `cost (${currency})`,
      ...terms.map((term) =>
        term ? `coefficient of ${term.replace(/^·/, '').replace(/^\//, '1/')}` : 'constant',
      ),
    ],
    rows: regions.map(({ vertices, cost }, index) => [
      index + 1,
      ...vary.flatMap((_, axis) => extent(vertices, axis)),
      ...(isMap ? [vertices.map((vertex) => `(${vertex.join(' ')})`).join(' ')] : []),
      formula(cost, vary),
      ...terms.map((term) => cost.find(({ powers }) => factors(powers, vary) === term)?.coefficient ?? 0),
    ]),
  };
}

function summary(result: CostCurveResult): string[] {
  const { regions, vary, directSolves, currency } = result;
  const isMap = vary.length > 1;
  const costs = directSolves.map(({ cost }) => cost);
  const unlisted = regions.length - LISTED_REGIONS;
  return [
    heading(isMap ? 'Cost map' : 'Cost curve', result, result.home.load.length),
    '',
    ...vary.map(
      (each) => `  ${SYMBOLS[each.parameter]} is ${meaning(each)}, from ${range(each.from, each.to)}`,
    ),
    `  ${counted(regions.length, 'region')}; ${costs.length} direct solves cost ${amount(lowest(costs))} to ${amount(highest(costs), currency)}`,
    '',
    ...aligned([
      [...vary.map(({ parameter }) => SYMBOLS[parameter] + (isMap ? ' within' : '')), 'Cost'],
      ...regions
        .slice(0, LISTED_REGIONS)
        .map(({ vertices, cost }) => [
          ...vary.map((_, axis) => range(...extent(vertices, axis))),
          formula(cost, vary),
        ]),
    ]),
    ...(unlisted > 0 ? [`  and ${unlisted} more, which the CSV and JSON forms list`] : []),
  ];
}

export const costCurveKind: Kind<'cost-curve'> = {
  async resolve(study, inputs) {
    const { tariff, vary } = study;
    const home = await resolveHome(study, inputs);
    const variations = vary.map((variation, index) =>
      resolveVariation(variation, `vary.${index}.period`, tariff, home),
    );
    return () => {
      const { regions, directSolves, warnings } = costCurve(home.problem, variations);
      return {
        kind: 'cost-curve',
        ...timingOf(home.grid),
        ...(tariff.currency && { currency: tariff.currency }),
        vary,
        regions,
        directSolves,
        home: { load: toList(home.problem.load), pv: toList(home.problem.pv), battery: study.battery },
        warnings,
      };
    };
  },
  table,
  summary,
};
