import { Refusal } from '@gridhull/contracts';

import { type Basis, toggled } from './basis';
import type { Form } from './problem';

const LEVEL = 1e-9;

/** `point + η·headings[0] + η²·headings[1] + …` for an infinitesimal η, which lies on no boundary. */
export interface Probe {
  point: number[];
  headings: number[][];
  /** A guard whose zero is this near to the point is judged by the headings. */
  near: number;
}

export const illConditioned = (): Refusal =>
  new Refusal({
    message:
      'The problem is too ill-conditioned to solve reliably. Rescale its variables, and remove rows that nearly repeat others',
  });

function valueAt({ guards, width }: Basis, row: number, point: number[], constant: number): number {
  let value = constant * guards[(row + 1) * width - 2];
  for (let k = 0; k < point.length; k++) value += guards[row * width + k] * point[k];
  return value;
}

function isNegative(basis: Basis, row: number, { point, headings, near }: Probe): boolean {
  const slope = basis.slopes[row];
  const value = valueAt(basis, row, point, 1);
  if (Math.abs(value) > near * slope) return value < 0;
  for (const heading of headings) {
    const rate = valueAt(basis, row, heading, 0);
    if (Math.abs(rate) > LEVEL * slope) return rate < 0;
  }
  return basis.guards[(row + 1) * basis.width - 1] < 0;
}

/**
 * Pivots from a working set to the one that is optimal at a probe, and leaves it loaded. Where there is no optimum,
 * it gives a form that is negative at the probe and nowhere that has one.
 * The first pivots are greedy; the rest follow the least-index criss-cross rule, which only rounding can make cycle.
 */
export function pivotTo(basis: Basis, start: number[], probe: Probe): Form | 'optimal' | 'lost' {
  const { rates, width } = basis;
  const count = rates.length;
  const met = new Set<string>();
  for (let working = start, pivots = 0; pivots < 1000 * (count + 10) && basis.load(working); pivots++) {
    const isGreedy = pivots < 2 * count;
    if (!isGreedy && met.size === met.add(working.join()).size) break;
    const value = (row: number): number => valueAt(basis, row, probe.point, 1);
    let row = -1;
    for (let i = 0; i < count && (isGreedy || row < 0); i++) {
      if (isNegative(basis, i, probe) && (row < 0 || value(i) < value(row))) row = i;
    }
    if (row < 0) return 'optimal';
    if (basis.findRates(row)) {
      working = toggled(working, row);
      continue;
    }
    let partner = -1;
    for (let i = 0; i < count && (isGreedy || partner < 0); i++) {
      if (rates[i] > 0 && (partner < 0 || value(i) / rates[i] < value(partner) / rates[partner])) partner = i;
    }
    if (partner < 0) return Array.from(basis.guards.subarray(row * width, (row + 1) * width - 1));
    const partnerAlone = !isGreedy && partner > row && basis.findRates(partner);
    working = toggled(partnerAlone ? working : toggled(working, row), partner);
  }
  return 'lost';
}
