import type { AffineLaw, Bounds, Polyhedron, QpRegion, Trend } from '@gridhull/contracts';
import { solveLp } from '../dense';
import { type ExplorationLimits, solveParametricQp } from '../qp';
import { inner, type IntervalHull, type IntervalQp } from './problem';

/** A change across the box below this share of an output's size is rounding. */
const FLAT = 1e-9;

export interface BoxRegions {
  /** Their laws are in d. */
  regions: QpRegion[];
  complete: boolean;
}

export function regionsOfBox({ box, output, ...program }: IntervalQp, limits: ExplorationLimits): BoxRegions {
  // A parameter that cannot move gets room in which it has no effect, so that the box has an interior.
  const isFixed = box.lower.map((lower, j) => lower === box.upper[j]);
  const at = box.lower.map((lower, j) => (isFixed[j] ? lower : 0));
  const folded = (constants: number[], gain?: number[][]): number[] =>
    constants.map((constant, i) => constant + inner(gain?.[i], at));
  const moving = (gain?: number[][]): number[][] | undefined =>
    gain?.map((row) => row.map((entry, j) => (isFixed[j] ? 0 : entry)));
  const axes = box.lower.map((_, j) => box.lower.map((__, k) => Number(j === k)));
  const room = isFixed.map((fixed, j) => (fixed ? 1 + Math.abs(at[j]) : 0));
  const { c, C, b, F, beq, Feq } = program;
  return solveParametricQp(
    {
      ...program,
      c: folded(c, C),
      C: moving(C),
      b: folded(b, F),
      F: moving(F),
      beq: beq && folded(beq, Feq),
      Feq: moving(Feq),
      parameterSet: {
        A: [...axes, ...axes.map((axis) => axis.map((entry) => -entry))],
        b: [...box.upper.map((upper, j) => upper + room[j]), ...box.lower.map((lower, j) => room[j] - lower)],
      },
    },
    limits,
  );
}

function trendOf(changes: number[], rounding: number): Trend {
  const [rises, falls] = [
    changes.some((change) => change > rounding),
    changes.some((change) => change < -rounding),
  ];
  return rises ? (falls ? 'mixed' : 'rising') : falls ? 'falling' : 'constant';
}

/** The exact hull of outputs that are affine in each region: the best of one LP a region, skipping those that cannot win. */
export function hullOverRegions(
  box: Bounds,
  pieces: (Polyhedron & AffineLaw)[],
): Required<Pick<IntervalHull, 'hull' | 'reachedAt' | 'trends'>> {
  const widths = box.upper.map((upper, j) => upper - box.lower[j]);
  const inBox = (point: ArrayLike<number>): number[] =>
    box.lower.map((lower, j) => Math.max(lower, Math.min(box.upper[j], point[j])));
  const extreme = (i: number, side: number): { value: number; at: number[] } => {
    const best = { value: -side * Infinity, at: box.lower };
    for (const { A, b, gain, offset } of pieces) {
      const beats = (point: number[]): boolean => side * (inner(gain[i], point) + offset[i] - best.value) > 0;
      if (!beats(gain[i].map((slope, j) => (side * slope > 0 ? box.upper : box.lower)[j]))) continue;
      const solution = solveLp({ c: gain[i].map((slope, j) => (widths[j] > 0 ? -side * slope : 0)), A, b });
      if (solution.status !== 'optimal')
        throw new Error(`the LP over a critical region is ${solution.status}`);
      const at = inBox(solution.x);
      if (beats(at)) Object.assign(best, { value: inner(gain[i], at) + offset[i], at });
    }
    return best;
  };
  const [lower, upper] = [-1, 1].map((side) => pieces[0].offset.map((_, i) => extreme(i, side)));
  const size = Math.max(...[...lower, ...upper].map(({ value }) => Math.abs(value)));
  return {
    hull: { lower: lower.map(({ value }) => value), upper: upper.map(({ value }) => value) },
    reachedAt: { lower: lower.map(({ at }) => at), upper: upper.map(({ at }) => at) },
    trends: lower.map((_, i) =>
      widths.map((width, j) =>
        trendOf(
          pieces.map(({ gain }) => gain[i][j] * width),
          FLAT * size,
        ),
      ),
    ),
  };
}
