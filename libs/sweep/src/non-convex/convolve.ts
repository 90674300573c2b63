import { append, type Pieces, type Rounding, slopeAt } from './pieces';

/** Walks along a convex function in order of slope. */
class Walk {
  slope = 0;
  endSlope = 0;
  length = 0;
  private next = 0;

  constructor(private readonly pieces: Pieces) {
    this.advance();
  }

  /** The slope up to which the walk goes on evenly, given that all walks have reached `slope`. */
  horizon(slope: number): number {
    return this.slope > slope ? this.slope : this.endSlope;
  }

  /** Goes on to `target`, which is no further than its horizon, and gives the length covered. */
  reach(target: number): number {
    const { slope, endSlope, length } = this;
    if (target >= endSlope) {
      this.advance();
      return length;
    }
    if (target <= slope) return 0;
    const covered = (length * (target - slope)) / (endSlope - slope);
    this.length -= covered;
    this.slope = target;
    return covered;
  }

  private advance(): void {
    if (this.next === this.pieces.length) {
      this.slope = this.endSlope = Infinity;
      return;
    }
    const piece = this.pieces[this.next++];
    this.slope = piece.slope;
    this.endSlope = slopeAt(piece, piece.to);
    this.length = piece.to - piece.from;
  }
}

/** h(x) = min over u of first(x − u) + second(u), for convex functions: their stretches, merged in order of slope. */
export function convolve(first: Pieces, second: Pieces, rounding: Rounding): Pieces {
  const [a, b] = [new Walk(first), new Walk(second)];
  let from = first[0].from + second[0].from;
  let value = first[0].value + second[0].value;
  const merged: Pieces = [];
  for (let slope = Math.min(a.slope, b.slope); slope < Infinity; slope = Math.min(a.slope, b.slope)) {
    const target = Math.min(a.horizon(slope), b.horizon(slope));
    // A level stretch at the target belongs to the next round, unless this round is level itself.
    const length = (a.slope > slope ? 0 : a.reach(target)) + (b.slope > slope ? 0 : b.reach(target));
    if (length <= 0) continue;
    const bend = length > rounding.energy ? (target - slope) / (2 * length) : 0;
    append(merged, { from, to: from + length, value, slope, bend }, rounding);
    from += length;
    value += (length * (slope + target)) / 2;
  }
  return merged.length > 0 ? merged : [{ from, to: from, value, slope: 0, bend: 0 }];
}
