import { Bends, SLOPE, SLOPING, TIE, TIE_SLOPE, VALUE } from './bends';
import { type End, HIGH, LOW } from './interval-heap';
import {
  FROM_CHANGE,
  FROM_VALUE,
  type MarginalCosts,
  SEGMENT,
  tieShift,
  TO_CHANGE,
  TO_VALUE,
} from './marginal-costs';

/** The limits of the stored energy. */
export interface Store {
  least: number;
  most: number;
  initial: number;
  finalLeast: number;
  finalMost: number;
}

/** How much more than required the store may end with. */
export const slackOf = ({ finalLeast, finalMost }: Store): number => finalMost - finalLeast;

/** Energies closer than this share of the store's size are equal but for rounding. */
const ROUNDING = 1e-14;

/** S(μ): the energy that the steps so far leave in the store when a stored unit is worth μ. It rises with μ. */
export class StoredCurve {
  readonly bends: Bends;
  bottom: number;
  top: number;
  /** Where the last clip cut the curve; infinite if it did not. */
  cutValue = 0;
  cutTie = 0;
  /** The start of the lowest segment that the last step skipped at the high end. */
  private skippedValue = Infinity;
  private skippedTie = 0;
  private readonly slack: number;
  private readonly rounding: number;

  constructor(start: number, store: Store, keepsHistory = false) {
    this.bends = new Bends(keepsHistory);
    this.bottom = this.top = start;
    this.slack = slackOf(store);
    this.rounding = ROUNDING * store.most;
  }

  /**
   * S ← S + u_t. Segments that a clip to `floor` and `ceiling` would cut off whole are not even added,
   * and the last one skipped at the low end stands as the cut until `raiseTo` makes a higher one.
   */
  addStep(
    { segments, first, leastChange }: MarginalCosts,
    step: number,
    floor: number,
    ceiling: number,
  ): void {
    const { bends } = this;
    const lowest = bends.size > 0 ? bends.fields[bends.peek(LOW) + VALUE] : Infinity;
    const highest = bends.size > 0 ? bends.fields[bends.peek(HIGH) + VALUE] : -Infinity;
    let start = first[step];
    let end = first[step + 1];
    let change = leastChange[step];
    this.cutValue = -Infinity;
    this.skippedValue = Infinity;
    while (
      start < end &&
      segments[start + TO_VALUE] < lowest &&
      this.bottom + segments[start + TO_CHANGE] <= floor + this.rounding
    ) {
      change = segments[start + TO_CHANGE];
      this.cutValue = segments[start + TO_VALUE];
      this.cutTie = change - tieShift(this.cutValue, change, this.slack);
      start += SEGMENT;
    }
    while (
      start < end &&
      segments[end - SEGMENT + FROM_VALUE] > highest &&
      this.top + segments[end - SEGMENT + FROM_CHANGE] >= ceiling - this.rounding
    ) {
      end -= SEGMENT;
      this.skippedValue = segments[end + FROM_VALUE];
      this.skippedTie =
        segments[end + FROM_CHANGE] - tieShift(this.skippedValue, segments[end + TO_CHANGE], this.slack);
    }
    this.bottom += change;
    for (let at = start; at < end; at += SEGMENT) {
      const from = segments[at + FROM_VALUE];
      const to = segments[at + TO_VALUE];
      const fromChange = segments[at + FROM_CHANGE];
      change = segments[at + TO_CHANGE];
      if (from === to) {
        const shift = tieShift(from, change, this.slack);
        this.addLevel(from, fromChange - shift, change - shift);
      } else {
        const slope = (change - fromChange) / (to - from);
        bends.add(from, 0, slope, 0, 1);
        bends.add(to, 0, -slope, 0, -1);
      }
    }
    this.top += change;
  }

  /** Adds a last step that throws away, at no cost, whatever is stored beyond the required end. */
  addSlack(): void {
    this.bottom -= this.slack;
    this.cutValue = -Infinity;
    this.skippedValue = Infinity;
    if (this.slack > 0) this.addLevel(0, -this.slack, 0);
  }

  /** S ← max(S, floor). The cut is the least μ that reaches the floor. */
  raiseTo(floor: number): void {
    if (floor - this.bottom > this.rounding) this.cut(LOW, floor - this.bottom, -this.rounding);
    this.bottom = Math.max(this.bottom, floor);
    this.top = Math.max(this.top, floor);
  }

  /** S ← min(S, ceiling). The cut is the least μ that reaches the ceiling. */
  lowerTo(ceiling: number): void {
    if (this.top - ceiling > this.rounding) this.cut(HIGH, this.top - ceiling, this.rounding);
    else this.cutBelowSkipped();
    this.top = Math.min(this.top, ceiling);
    this.bottom = Math.min(this.bottom, ceiling);
  }

  /** A curve that only its skipped segments would carry past the ceiling reaches it at its last bend. */
  private cutBelowSkipped(): void {
    const { bends } = this;
    const last = this.skippedValue < Infinity && bends.size > 0 ? bends.peek(HIGH) : -1;
    this.cutValue = last < 0 ? this.skippedValue : bends.fields[last + VALUE];
    this.cutTie = last < 0 ? this.skippedTie : bends.fields[last + TIE];
  }

  private addLevel(value: number, fromTie: number, toTie: number): void {
    this.bends.add(value, fromTie, 0, 1, 0);
    this.bends.add(value, toTie, 0, -1, 0);
  }

  /** Walks in from one end until the curve has moved by `excess`, and puts one bend in place of those passed. */
  private cut(end: End, excess: number, overshoot: number): void {
    const { bends } = this;
    const inward = end === LOW ? 1 : -1;
    let value = -inward * Infinity;
    let tie = 0;
    let slope = 0;
    let tieSlope = 0;
    let sloping = 0;
    let left = excess;
    while (bends.size > 0) {
      const { fields } = bends;
      const next = bends.peek(end);
      const nextValue = fields[next + VALUE];
      const nextTie = fields[next + TIE];
      const alongTie = nextValue === value;
      if (!alongTie && sloping === 0) slope = 0;
      const rise = alongTie ? tieSlope * (nextTie - tie) : slope && slope * (nextValue - value);
      if (rise > 0 && rise >= left + overshoot) {
        const share = Math.min(1, Math.max(0, left / rise));
        if (alongTie) {
          tie += share * (nextTie - tie);
        } else {
          const reached = value + share * (nextValue - value);
          // A cut that rounds onto either bend must keep its side of the level segments there.
          const isAtNext = inward * (nextValue - reached) <= 0;
          tie = isAtNext ? nextTie : reached === value ? tie : 0;
          value = isAtNext ? nextValue : reached;
        }
        bends.add(value, tie, slope, tieSlope, sloping);
        break;
      }
      left -= rise;
      value = nextValue;
      tie = nextTie;
      tieSlope += fields[next + TIE_SLOPE];
      sloping += fields[next + SLOPING];
      slope += fields[next + SLOPE];
      bends.take(end, next);
    }
    this.cutValue = value;
    this.cutTie = tie;
  }
}
