import { Bends, type End, HIGH, LOW, SLOPE, SLOPING, TIE, TIE_SLOPE, VALUE } from './bends';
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
  private readonly slack: number;
  private readonly rounding: number;

  constructor(start: number, store: Store, keepsHistory = false) {
    this.bends = new Bends(keepsHistory);
    this.bottom = this.top = start;
    this.slack = slackOf(store);
    this.rounding = ROUNDING * store.most;
  }

  /** S ← S + u_t */
  addStep({ segments, first, leastChange }: MarginalCosts, step: number): void {
    const { bends } = this;
    let change = leastChange[step];
    this.bottom += change;
    for (let at = first[step], end = first[step + 1]; at < end; at += SEGMENT) {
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
    if (this.slack > 0) this.addLevel(0, -this.slack, 0);
  }

  /** S ← max(S, floor). The cut is the least μ that reaches the floor. */
  raiseTo(floor: number): void {
    this.cut(LOW, floor - this.bottom, -this.rounding);
    this.bottom = Math.max(this.bottom, floor);
    this.top = Math.max(this.top, floor);
  }

  /** S ← min(S, ceiling). The cut is the least μ that reaches the ceiling. */
  lowerTo(ceiling: number): void {
    this.cut(HIGH, this.top - ceiling, this.rounding);
    this.top = Math.min(this.top, ceiling);
    this.bottom = Math.min(this.bottom, ceiling);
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
    while (excess > this.rounding && bends.size > 0) {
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
          if (inward * (nextValue - reached) <= 0) [value, tie] = [nextValue, nextTie];
          else if (reached !== value) [value, tie] = [reached, 0];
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
      bends.take(end);
    }
    this.cutValue = value;
    this.cutTie = tie;
  }
}
