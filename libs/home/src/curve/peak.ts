import type { PeakCurve } from '@gridhull/contracts';
import { lowerEnvelope, type Pieces } from '@gridhull/sweep';
import type { HomeFamily } from './family';
import { type Form, sum, ZERO } from './form';
import { powersOf } from './formulas';

/** The imports that could be the highest somewhere in an interval, as lines, negated for a lower envelope. */
export function peakCandidates(netImports: Form[], from: number, to: number): Pieces[] {
  const ends = (form: Form): number[] => [form.at([from, 0]), form.at([to, 0])];
  const surest = netImports.reduce(
    (best, form) => (Math.min(...ends(form)) > Math.min(...ends(best)) ? form : best),
    ZERO,
  );
  const [atFrom, atTo] = ends(surest);
  return [surest, ...netImports.filter((form) => form.at([from, 0]) > atFrom || form.at([to, 0]) > atTo)].map(
    (form) => [{ from, to, value: -form.at([from, 0]), slope: -form.x, bend: 0 }],
  );
}

/** Weighted imports are straight lines, so the weighted peak is their upper envelope. */
export function peakCurve(family: HomeFamily, candidates: Pieces[], samePlace: number): PeakCurve {
  const size = candidates.reduce(
    (most, [{ value, slope, from, to }]) => Math.max(most, Math.abs(value), Math.abs(slope * (to - from))),
    0,
  );
  const pieces = lowerEnvelope(candidates, { energy: samePlace, cost: 1e-13 * size }).map(
    ({ from, to, value, slope }) => ({
      vertices: [[from], [to]],
      peak: [sum(-value, slope * from), -slope]
        .map((coefficient, monomial) => ({ coefficient, powers: powersOf(family, monomial) }))
        .filter(({ coefficient }) => coefficient !== 0),
    }),
  );
  return { pieces };
}
