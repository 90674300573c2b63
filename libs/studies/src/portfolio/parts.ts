import type { FailedHome, HomeBills, LoadShape, PortfolioTariff, Spread } from '@gridhull/contracts';
import { highest, total } from '../lists';

/** Homes are always run and added in parts of this many, in order, so that any number of workers gives the same sums. */
export const HOMES_PER_PART = 10;

/** What some consecutive homes add to a portfolio. It is plain JSON. */
export interface PortfolioPart {
  homes: HomeBills[];
  failed: FailedHome[];
  /** The sums of load less PV, and of the net import under each tariff. */
  demand: number[];
  netImports: number[][];
  /** For each tariff, the number of plans not known to be the cheapest. */
  inexact: number[];
  /** The number of homes with a warning about their data, and the first few of those warnings. */
  warned: number;
  warnings: string[];
}

const SHOWN_WARNINGS = 5;

export function emptyPart(tariffs: number, steps: number): PortfolioPart {
  const zeros = (length: number): number[] => new Array<number>(length).fill(0);
  return {
    homes: [],
    failed: [],
    demand: zeros(steps),
    netImports: zeros(tariffs).map(() => zeros(steps)),
    inexact: zeros(tariffs),
    warned: 0,
    warnings: [],
  };
}

function addTo(sums: number[], more: number[]): void {
  for (let i = 0; i < sums.length; i++) sums[i] += more[i];
}

/** Adds the next part into `sum`, and gives `sum`. */
export function addPart(sum: PortfolioPart, next: PortfolioPart): PortfolioPart {
  sum.homes.push(...next.homes);
  sum.failed.push(...next.failed);
  addTo(sum.demand, next.demand);
  sum.netImports.forEach((shape, tariff) => addTo(shape, next.netImports[tariff]));
  addTo(sum.inexact, next.inexact);
  sum.warned += next.warned;
  sum.warnings = [...sum.warnings, ...next.warnings].slice(0, SHOWN_WARNINGS);
  return sum;
}

function spreadOf(values: number[]): Spread {
  const sorted = Float64Array.from(values).sort();
  const quantile = (share: number): number => {
    const place = share * (sorted.length - 1);
    const below = Math.floor(place);
    return sorted[below] + (place - below) * (sorted[Math.ceil(place)] - sorted[below]);
  };
  return {
    least: quantile(0),
    p10: quantile(0.1),
    median: quantile(0.5),
    mean: total(values) / values.length,
    p90: quantile(0.9),
    most: quantile(1),
  };
}

export function shapeOf(netImport: number[]): LoadShape {
  const peak = highest(netImport);
  return { netImport, peak, peakStep: netImport.indexOf(peak) };
}

export function tariffFigures(
  { homes, netImports, inexact }: PortfolioPart,
  tariff: number,
  present: number,
): Omit<PortfolioTariff, 'name'> {
  const bills = homes.map((home) => home.bills[tariff]);
  const changes = homes.map((home) => home.bills[tariff] - home.bills[present]);
  const count = (side: number): number =>
    changes.filter((change, home) => side * change > 1e-9 * Math.abs(bills[home])).length;
  return {
    revenue: total(bills),
    bills: spreadOf(bills),
    change: spreadOf(changes),
    gain: count(-1),
    lose: count(1),
    inexact: inexact[tariff],
    shape: shapeOf(netImports[tariff]),
  };
}
