import { append, part, type Piece, type Pieces, type Rounding, slopeAt, valueAt } from './pieces';

/** The first place after `from` and before `to` where two pieces cross, or else `to`. */
function crossing(a: Piece, b: Piece, from: number, to: number, margin: number): number {
  const bend = a.bend - b.bend;
  const slope = slopeAt(a, from) - slopeAt(b, from);
  const gap = valueAt(a, from) - valueAt(b, from);
  // The form of the roots that stays accurate as the bend vanishes.
  const half = -(slope + (slope < 0 ? -1 : 1) * Math.sqrt(slope * slope - 4 * bend * gap)) / 2;
  let first = to;
  for (const distance of [gap / half, half / bend]) {
    if (distance > margin && from + distance < first - margin) first = from + distance;
  }
  return first;
}

/** Within rounding the first function wins, so that equal functions do not shred one another. */
function lowerOf(first: Pieces, second: Pieces, rounding: Rounding): Pieces {
  const lower: Pieces = [];
  let [i, j, x] = [0, 0, -Infinity];
  for (;;) {
    while (i < first.length && first[i].to <= x) i++;
    while (j < second.length && second[j].to <= x) j++;
    const aFrom = i < first.length ? Math.max(x, first[i].from) : Infinity;
    const bFrom = j < second.length ? Math.max(x, second[j].from) : Infinity;
    const from = Math.min(aFrom, bFrom);
    if (from === Infinity) return lower;
    let winner = aFrom <= bFrom ? first[i] : second[j];
    if (aFrom === bFrom) {
      x = crossing(first[i], second[j], from, Math.min(first[i].to, second[j].to), rounding.energy);
      // Two probes, since pieces that only touch are equal at one point.
      const [near, far] = [(3 * from + x) / 4, (from + 3 * x) / 4];
      const lead =
        valueAt(first[i], near) - valueAt(second[j], near) + valueAt(first[i], far) - valueAt(second[j], far);
      if (lead > rounding.cost) winner = second[j];
    } else {
      x = Math.min(winner.to, Math.max(aFrom, bFrom));
    }
    append(lower, part(winner, from, x), rounding);
  }
}

/** The least of several functions, whose domains together are an interval. */
export function lowerEnvelope(candidates: Pieces[], rounding: Rounding): Pieces {
  let round = candidates.filter((pieces) => pieces[pieces.length - 1].to > pieces[0].from);
  if (round.length === 0)
    return candidates.reduce((least, point) => (point[0].value < least[0].value ? point : least));
  while (round.length > 1) {
    const next: Pieces[] = [];
    for (let i = 0; i < round.length; i += 2)
      next.push(i + 1 < round.length ? lowerOf(round[i], round[i + 1], rounding) : round[i]);
    round = next;
  }
  return round[0];
}
