import type {
  BreakEven,
  CostCurveResult,
  CostRegion,
  CostTerm,
  Investment,
  PeakCurve,
  Sizing,
  Vertices,
} from '@gridhull/contracts';

/** A stretch of a curve on one side of a level: −1 below it, 0 on it, and 1 above. */
interface Side {
  from: number;
  side: number;
}

/** Splits a piece `a/x + b + c·x + d·x²`, of which a or d is 0, at the roots of piece = level. */
function sidesOf([[from], [to]]: Vertices, terms: CostTerm[], level: number): Side[] {
  const shift = terms.some(({ powers }) => powers[0] < 0) ? 1 : 0;
  const polynomial = [0, 0, 0];
  for (const { coefficient, powers } of terms) polynomial[powers[0] + shift] += coefficient;
  polynomial[shift] -= level;
  const [c, b, a] = polynomial;
  const half = -(b + (b < 0 ? -1 : 1) * Math.sqrt(b * b - 4 * a * c)) / 2;
  const places = [
    from,
    ...[c / half, half / a].filter((root) => from < root && root < to).sort((x, y) => x - y),
    to,
  ];
  return places.slice(1).map((end, i) => {
    const x = (places[i] + end) / 2;
    const excess = (c + (b + a * x) * x) / x ** shift;
    return { from: places[i], side: Math.abs(excess) <= 1e-11 * Math.abs(level) ? 0 : Math.sign(excess) };
  });
}

/** Where a cost curve meets a level, from its formulas. Of a stretch that runs along the level, both ends count. */
export function crossings(
  regions: CostRegion[],
  level: number,
): Pick<BreakEven, 'at' | 'startsCheaper' | 'nearerEnd'> {
  const sides = regions.flatMap(({ vertices, cost }) => sidesOf(vertices, cost, level));
  const places = sides
    .filter(({ side }, i) => (i === 0 ? side === 0 : side !== sides[i - 1].side))
    .map(({ from }) => from);
  const at = places.filter((place, i) => i === 0 || place - places[i - 1] > 1e-9 * Math.abs(place));
  const startsCheaper = sides[0].side < 0;
  if (at.length > 0) return { at, startsCheaper };
  const [first, last] = [regions[0], regions[regions.length - 1]];
  // Where a curve starts at k = 0, its first region has no term in 1/k.
  const start = Math.abs(valueAt(first.cost, first.vertices[0][0]) - level);
  const end = Math.abs(valueAt(last.cost, last.vertices[1][0]) - level);
  const differ = Math.abs(start - end) > 1e-9 * (start + end);
  return { at, startsCheaper, ...(differ && { nearerEnd: start < end ? 'from' : 'to' }) };
}

/** The least value from which the peak import is within `limit` all the way to the end of the range. */
export function staysBelowFrom({ pieces }: PeakCurve, limit: number): number | null {
  const sides = pieces.flatMap(({ vertices, peak }) => sidesOf(vertices, peak, limit));
  return sides[sides.findLastIndex(({ side }) => side > 0) + 1]?.from ?? null;
}

const valueAt = (terms: CostTerm[], x: number): number =>
  terms.reduce((sum, { coefficient, powers: [power] }) => sum + coefficient * x ** power, 0);
const slopeAt = (terms: CostTerm[], x: number): number =>
  terms.reduce(
    (sum, { coefficient, powers: [power] }) =>
      power === 0 ? sum : sum + coefficient * power * x ** (power - 1),
    0,
  );

export const breakpointsOf = (regions: CostRegion[]): CostCurveResult['breakpoints'] =>
  regions.slice(1).map(({ vertices: [[at]], cost }, i) => ({
    at,
    leftSlope: slopeAt(regions[i].cost, at),
    rightSlope: slopeAt(cost, at),
  }));

type Baseline = Pick<Sizing, 'costWithoutBattery' | 'windowsPerYear'>;

/** What a battery is worth over its life, from the window's `cost` with it. */
export function sizingAt(
  capacity: number,
  cost: number,
  { pricePerKwh, fixedPrice, lifetimeYears }: Investment,
  window: Baseline,
): Sizing {
  const yearlySaving = window.windowsPerYear * (window.costWithoutBattery - cost);
  const price = capacity > 0 ? fixedPrice + pricePerKwh * capacity : 0;
  const saves = yearlySaving > 1e-9 * window.windowsPerYear * Math.abs(window.costWithoutBattery);
  return {
    capacity,
    yearlySaving,
    price,
    gain: lifetimeYears * yearlySaving - price,
    paybackYears: saves ? price / yearlySaving : null,
    ...window,
  };
}

/** The cost is convex in the capacity, so the best size is where one more kWh first saves no more than its price. */
export function bestSize(regions: CostRegion[], investment: Investment, window: Baseline): Sizing {
  const { pricePerKwh, lifetimeYears } = investment;
  const evenSlope = -pricePerKwh / (lifetimeYears * window.windowsPerYear);
  const rounding = 1e-12 * Math.abs(slopeAt(regions[0].cost, regions[0].vertices[0][0]));
  const {
    vertices: [[from], [to]],
    cost,
  } =
    regions.find((region) => slopeAt(region.cost, region.vertices[1][0]) >= evenSlope - rounding) ??
    regions[regions.length - 1];
  const [start, end] = [slopeAt(cost, from), slopeAt(cost, to)];
  const capacity =
    start >= evenSlope - rounding
      ? from
      : end <= evenSlope
        ? to
        : from + ((to - from) * (evenSlope - start)) / (end - start);
  return sizingAt(capacity, valueAt(cost, capacity), investment, window);
}
