import { FROM_CHANGE, FROM_VALUE, type MarginalCosts, SEGMENT, TO_CHANGE, TO_VALUE } from '../marginal-costs';
import type { Store } from '../stored-curve';
import { convolve } from './convolve';
import { lowerEnvelope } from './envelope';
import {
  clipped,
  coarsened,
  convexRuns,
  type Piece,
  type Pieces,
  type Rounding,
  slopeAt,
  valueAt,
} from './pieces';

/** A step's cost f(u) under one choice of directions, for which it is convex. */
export function costPieces(
  { segments, first, leastChange }: MarginalCosts,
  step: number,
  leastCost: number,
): Pieces {
  const pieces: Pieces = [];
  let value = leastCost;
  for (let at = first[step]; at < first[step + 1]; at += SEGMENT) {
    const [from, to, slope] = [
      segments[at + FROM_CHANGE],
      segments[at + TO_CHANGE],
      segments[at + FROM_VALUE],
    ];
    const piece = { from, to, value, slope, bend: (segments[at + TO_VALUE] - slope) / (2 * (to - from)) };
    pieces.push(piece);
    value = valueAt(piece, to);
  }
  return pieces.length > 0
    ? pieces
    : [{ from: leastChange[step], to: leastChange[step], value, slope: 0, bend: 0 }];
}

export interface Choices {
  /** The index of each step's best option. */
  chosen: Uint8Array;
  /** No plan costs less. Where `isExact`, the chosen options reach it. */
  bound: number;
  isExact: boolean;
}

/** Value functions are kept whole up to this many pieces over all steps, and to no fewer than 200 in one. */
const MOST_PIECES = 8_000_000;

/** The x in [from, to] that minimises piece(x) + option(total − x). */
function bestSplit(piece: Piece, option: Piece, total: number, from: number, to: number): number {
  const slope = slopeAt(piece, from) - slopeAt(option, total - from);
  return slope >= 0 ? from : Math.min(to, from - slope / (2 * (piece.bend + option.bend)));
}

/** The option, and the energy before the step, by which `stored` is reached at least cost. */
function stepBack(
  before: Pieces,
  options: Pieces[],
  stored: number,
  rounding: Rounding,
): { option: number; stored: number } {
  const best = { option: 0, stored, cost: Infinity, miss: Infinity };
  options.forEach((pieces, option) => {
    for (const own of pieces) {
      for (const piece of before) {
        const from = Math.max(piece.from, stored - own.to);
        const to = Math.min(piece.to, stored - own.from);
        const miss = Math.max(from - to, 8 * rounding.energy);
        if (miss > best.miss) continue;
        const x = from < to ? bestSplit(piece, own, stored, from, to) : Math.min(from, piece.to);
        const cost = valueAt(piece, x) + valueAt(own, stored - x);
        if (miss < best.miss || cost < best.cost) Object.assign(best, { option, stored: x, cost, miss });
      }
    }
  });
  return best;
}

const NOTHING: Piece = { from: 0, to: 0, value: 0, slope: 0, bend: 0 };

/**
 * Minimises Σ f_t(u_t) where each f_t is the least of a few convex options, by dynamic programming on the exact
 * value function V_t(E) = min over u of V_{t−1}(E − u) + f_t(u). V is piecewise quadratic: each of its convex runs is
 * convolved with each option, and the lower envelope is kept. The problem must be feasible.
 */
export function chooseOptions(
  options: Pieces[][],
  store: Store,
  mostPieces = Math.max(200, MOST_PIECES / options.length),
): Choices {
  let steepest = 0;
  for (const step of options)
    for (const pieces of step)
      for (const piece of pieces)
        steepest = Math.max(steepest, Math.abs(piece.slope), Math.abs(slopeAt(piece, piece.to)));
  const size = store.most || 1;
  const rounding = { energy: 1e-12 * size, cost: 1e-12 * size * steepest };

  const values: Pieces[] = [[{ ...NOTHING, from: store.initial, to: store.initial }]];
  let [offset, error] = [0, 0];
  options.forEach((own, step) => {
    const runs = convexRuns(values[step], rounding);
    const candidates = own.flatMap((option) => runs.map((run) => convolve(run, option, rounding)));
    let next = clipped(lowerEnvelope(candidates, rounding), store.least, store.most);
    while (next.length > mostPieces) {
      const coarse = coarsened(next);
      next = coarse.pieces;
      error += coarse.error;
    }
    // Only differences matter, and small values keep the rounding small. These pieces are this step's own.
    const base = next[0].value;
    for (const piece of next) piece.value -= base;
    offset += base;
    values.push(next);
  });

  let [stored, least] = [0, Infinity];
  for (const piece of clipped(values[options.length], store.finalLeast, store.finalMost)) {
    const x = bestSplit(piece, NOTHING, 0, piece.from, piece.to);
    if (valueAt(piece, x) < least) [stored, least] = [x, valueAt(piece, x)];
  }
  const chosen = new Uint8Array(options.length);
  for (let step = options.length - 1; step >= 0; step--) {
    ({ option: chosen[step], stored } = stepBack(values[step], options[step], stored, rounding));
  }
  return { chosen, bound: offset + least - error, isExact: error === 0 };
}
