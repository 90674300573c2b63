import type { Form } from './form';
import type { Region } from './polygon';

/** A bound on μ. Between bounds of the very same value, `tie` decides, as in the sweep. */
export interface ValueBound {
  value: Form;
  tie?: Form;
}

/**
 * What is known of a μ that the plan does not fix. Eliminating it leaves "every lower bound ≤ every upper bound",
 * and dropping the bounds that others imply keeps those pairs few.
 */
export class ValueBounds {
  private lower: ValueBound[] = [];
  private upper: ValueBound[] = [];

  constructor(private readonly region: Region) {}

  atLeast(bound: ValueBound): void {
    if (this.lower.some((known) => this.isImplied(bound, known, 1))) return;
    for (const upper of this.upper) this.order(bound, upper);
    this.lower = this.lower.filter((known) => !this.isImplied(known, bound, 1));
    this.lower.push(bound);
  }

  atMost(bound: ValueBound): void {
    if (this.upper.some((known) => this.isImplied(bound, known, -1))) return;
    for (const lower of this.lower) this.order(lower, bound);
    this.upper = this.upper.filter((known) => !this.isImplied(known, bound, -1));
    this.upper.push(bound);
  }

  fix(bound: ValueBound): void {
    this.atLeast(bound);
    this.atMost(bound);
  }

  /** After an empty store μ may fall, and after a full one it may rise. */
  release({ isEmpty, isFull }: { isEmpty: boolean; isFull: boolean }): void {
    if (isEmpty) this.lower = [];
    if (isFull) this.upper = [];
  }

  private order(low: ValueBound, high: ValueBound): void {
    const gap = high.value.minus(low.value);
    if (!gap.isZero) this.region.require(gap);
    else if (low.tie && high.tie) this.region.require(high.tie.minus(low.tie));
  }

  /** Whether a bound says no more than `other` anywhere in the region; `side` is 1 for lower bounds. */
  private isImplied(bound: ValueBound, other: ValueBound, side: 1 | -1): boolean {
    const gap = other.value.minus(bound.value);
    if (!gap.isZero) return this.region.implies(gap.times(side));
    if (!bound.tie) return true;
    return other.tie !== undefined && this.region.implies(other.tie.minus(bound.tie).times(side));
  }
}
