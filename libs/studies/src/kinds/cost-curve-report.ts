import { type CostCurveResult, type CostTerm, figure, type Variation } from '@gridhull/contracts';
import { ANY_CURRENCY, counted, type Table } from '@gridhull/series';
import { highest, lowest } from '../lists';
import { aligned, amount, heading, range } from '../wording';

const SYMBOLS: Record<Variation['parameter'], string> = {
  levelSlope: 'k',
  price: 'λ',
  capacity: 'E',
  loadScale: 's',
  trend: 'x',
};
const MEANINGS = {
  levelSlope: 'the level slope',
  capacity: "the battery's capacity",
  loadScale: 'the factor on the load',
  trend: 'the trend of load and price',
};
const LISTED_REGIONS = 20;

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
  variation.parameter === 'price'
    ? `the price of ${JSON.stringify(variation.period)}`
    : MEANINGS[variation.parameter];

function extent(vertices: number[][], axis: number): [number, number] {
  const values = vertices.map((vertex) => vertex[axis]);
  return [lowest(values), highest(values)];
}

/** A row a region, with a column for each coefficient, so that a spreadsheet can evaluate the cost. */
export function table({ regions, vary, currency = ANY_CURRENCY }: CostCurveResult): Table {
  const terms = [
    ...new Set(regions.flatMap(({ cost }) => cost.map(({ powers }) => factors(powers, vary)))),
  ].sort();
  const isMap = vary.length > 1;
  const units = {
    levelSlope: `${currency}/kWh per kW`,
    price: `${currency}/kWh`,
    capacity: 'kWh',
    loadScale: 'factor',
    trend: 'units of the trend',
  };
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

function answers({ vary, breakEven, peakImport, sizing, currency }: CostCurveResult): string[] {
  const symbol = SYMBOLS[vary[0].parameter];
  const lines: string[] = [];
  if (breakEven) {
    const { name, at, startsCheaper, nearerEnd } = breakEven;
    const way = nearerEnd
      ? `; the gap narrows towards ${nearerEnd === 'to' ? 'higher' : 'lower'} ${symbol}`
      : '';
    const start = `This tariff starts ${startsCheaper ? 'cheaper' : 'no cheaper'} than ${JSON.stringify(name)}`;
    lines.push(
      `  ${start}, and ${at.length > 0 ? `breaks even at ${symbol} = ${at.map(figure).join(' and ')}` : `stays so${way}`}`,
    );
  }
  if (sizing) {
    const { capacity, yearlySaving, paybackYears, gain } = sizing;
    const best = `${amount(capacity, 'kWh')}, saves ${amount(yearlySaving, currency)} a year and pays back in ${amount(paybackYears ?? 0, 'years')}`;
    lines.push(
      gain > 0 ? `  The best size, ${best}` : '  No size in the range pays for itself within its lifetime',
    );
  }
  const from = peakImport?.holdsFrom;
  if (from === null) lines.push('  The peak import is above the limit at the end of the range');
  else if (from !== undefined)
    lines.push(`  The peak import stays within the limit from ${symbol} = ${figure(from)}`);
  return lines;
}

export function summary(result: CostCurveResult): string[] {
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
    ...answers(result),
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
