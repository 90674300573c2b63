/** A stretch of a piecewise quadratic function: `value + slope·d + bend·d²` at a distance d from `from`. */
export interface Piece {
  from: number;
  to: number;
  value: number;
  slope: number;
  bend: number;
}

/** Adjoining pieces in rising order. A function of a single point is one piece of no length. */
export type Pieces = Piece[];

export const valueAt = ({ from, value, slope, bend }: Piece, x: number): number =>
  value + (slope + bend * (x - from)) * (x - from);
export const slopeAt = ({ from, slope, bend }: Piece, x: number): number => slope + 2 * bend * (x - from);

export const part = (piece: Piece, from: number, to: number): Piece =>
  from === piece.from && to === piece.to
    ? piece
    : { from, to, value: valueAt(piece, from), slope: slopeAt(piece, from), bend: piece.bend };

/** Differences of energy and of cost below which only rounding is left. */
export interface Rounding {
  energy: number;
  cost: number;
}

const SAME_SLOPE = 1e-11;

/** Splits a function wherever its slope falls or its value jumps. */
export function convexRuns(pieces: Pieces, rounding: Rounding): Pieces[] {
  const runs = [[pieces[0]]];
  for (let i = 1; i < pieces.length; i++) {
    const before = pieces[i - 1];
    const piece = pieces[i];
    const falls = slopeAt(before, before.to) - piece.slope > SAME_SLOPE * Math.abs(piece.slope);
    const jumps =
      piece.from !== before.to || Math.abs(valueAt(before, before.to) - piece.value) > 4 * rounding.cost;
    if (falls || jumps) runs.push([piece]);
    else runs[runs.length - 1].push(piece);
  }
  return runs;
}

/** Appends a piece, or lengthens the last one where the new one only continues it or is a sliver. */
export function append(pieces: Pieces, piece: Piece, rounding: Rounding): void {
  const last = pieces.length > 0 ? pieces[pieces.length - 1] : undefined;
  if (last && piece.from - last.to <= rounding.energy) {
    const continues =
      piece.to - piece.from <= rounding.energy ||
      (Math.abs(piece.bend - last.bend) <= SAME_SLOPE * last.bend &&
        Math.abs(slopeAt(last, piece.from) - piece.slope) <= SAME_SLOPE * Math.abs(piece.slope) &&
        Math.abs(valueAt(last, piece.from) - piece.value) <= rounding.cost);
    const to = continues ? piece.to : piece.from;
    if (to !== last.to)
      pieces[pieces.length - 1] = {
        from: last.from,
        to,
        value: last.value,
        slope: last.slope,
        bend: last.bend,
      };
    if (continues) return;
  }
  pieces.push(piece);
}

/** The function on [least, most]. If it misses that by rounding, its nearest point. */
export function clipped(pieces: Pieces, least: number, most: number): Pieces {
  const kept: Pieces = [];
  for (const piece of pieces) {
    const from = Math.max(piece.from, least);
    const to = Math.min(piece.to, most);
    if (from < to) kept.push(part(piece, from, to));
  }
  if (kept.length > 0) return kept;
  const nearest = pieces.find(({ to }) => to >= least) ?? pieces[pieces.length - 1];
  const point = Math.max(least, Math.min(most, nearest.from));
  return [part(nearest, point, point)];
}

/** Replaces the straighter half of all neighbouring pairs by their chords, and gives the largest error made. */
export function coarsened(pieces: Pieces): { pieces: Pieces; error: number } {
  const chords = Array.from({ length: pieces.length >> 1 }, (_, pair) => {
    const [left, right] = [pieces[2 * pair], pieces[2 * pair + 1]];
    const slope = (valueAt(right, right.to) - left.value) / (right.to - left.from);
    const chord = { from: left.from, to: right.to, value: left.value, slope, bend: 0 };
    const miss = (piece: Piece, x: number): number =>
      Math.abs(valueAt(piece, x) - valueAt(chord, x)) + (piece.bend * (piece.to - piece.from) ** 2) / 4;
    return { chord, error: Math.max(miss(left, left.to), miss(right, right.from)) };
  });
  const error = chords.map((each) => each.error).sort((a, b) => a - b)[chords.length >> 1];
  const fewer = chords.flatMap((each, pair) =>
    each.error <= error ? [each.chord] : pieces.slice(2 * pair, 2 * pair + 2),
  );
  return { pieces: [...fewer, ...pieces.slice(2 * chords.length)], error };
}
