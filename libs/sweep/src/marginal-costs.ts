import { grown, zeros } from './buffers';

/** Level values keep 40 bits, so that prices equal on paper tie whatever unit they were converted from. */
const SPLITTER = 2 ** 13 + 1;
/** A segment whose value changes by less than this share is treated as level: its slope would be noise. */
const LEVEL_SHARE = 1e-9;

function rounded(value: number): number {
  const spread = value * SPLITTER;
  return spread - (spread - value);
}

/** A segment is four numbers in `MarginalCosts.segments`, at these offsets. */
export const FROM_VALUE = 0;
export const TO_VALUE = 1;
export const FROM_CHANGE = 2;
export const TO_CHANGE = 3;
export const SEGMENT = 4;

/**
 * For each step, the marginal cost f'(u) of the change u in stored energy: adjoining straight segments, in
 * rising order of u. Read the other way, it is the step's best response u(μ) to a value μ of stored energy.
 */
export class MarginalCosts {
  segments: Float64Array;
  /** Step t owns the offsets from `first[t]` up to `first[t + 1]`. */
  readonly first: number[];
  readonly leastChange: Float64Array;
  /** The steps whose marginal cost falls somewhere. The sweep takes none of them. */
  readonly nonConvexSteps: number[] = [];
  private step = -1;
  private end = 0;
  private change = 0;

  constructor(readonly steps: number) {
    this.segments = zeros(4 * SEGMENT * steps + SEGMENT);
    this.first = new Array<number>(steps + 1).fill(0);
    this.leastChange = zeros(steps);
  }

  beginStep(leastChange: number): void {
    this.step += 1;
    this.leastChange[this.step] = this.change = leastChange;
    this.first[this.step + 1] = this.end;
  }

  /** Extends the current step up to `toChange`. A segment must not cross u = 0. */
  extend(toChange: number, fromValue: number, toValue: number): void {
    if (!(toChange > this.change)) return;
    const isLevel = toValue - fromValue <= LEVEL_SHARE * Math.abs(fromValue);
    const from = this.joined(isLevel ? rounded(fromValue) : fromValue, toValue);
    const to = isLevel ? from : Math.max(from, toValue);
    if (this.end === this.segments.length) this.segments = grown(this.segments);
    const { segments, end } = this;
    segments[end + FROM_VALUE] = from;
    segments[end + TO_VALUE] = to;
    segments[end + FROM_CHANGE] = this.change;
    segments[end + TO_CHANGE] = this.change = toChange;
    this.first[this.step + 1] = this.end = end + SEGMENT;
  }

  markNonConvex(): void {
    if (this.nonConvexSteps.at(-1) !== this.step) this.nonConvexSteps.push(this.step);
  }

  /** Where the next segment starts: a fall that is only rounding is closed, and a true one is noted. */
  private joined(from: number, to: number): number {
    const { segments, step } = this;
    const last = this.end - SEGMENT;
    if (last < this.first[step] || from >= segments[last + TO_VALUE]) return from;
    const lastFrom = segments[last + FROM_VALUE];
    if (segments[last + TO_VALUE] - from > LEVEL_SHARE * (Math.abs(lastFrom) + Math.abs(to))) {
      this.markNonConvex();
      return from;
    }
    return (segments[last + TO_VALUE] = Math.max(from, lastFrom));
  }

  /** u(μ) of one step. `tie` places it along a level segment; see `tieShift`. */
  response(step: number, value: number, tie: number, slack: number): number {
    const { segments } = this;
    let change = this.leastChange[step];
    for (let at = this.first[step], end = this.first[step + 1]; at < end; at += SEGMENT) {
      const from = segments[at + FROM_VALUE];
      if (value < from) break;
      const to = segments[at + TO_VALUE];
      const toChange = segments[at + TO_CHANGE];
      if (value < to) return change + ((toChange - change) * (value - from)) / (to - from);
      if (value === from) {
        const wanted = tie + tieShift(value, toChange, slack);
        if (wanted < toChange) return Math.max(change, wanted);
      }
      change = toChange;
    }
    return change;
  }
}

/**
 * Ties go to the least Σu². That is the limit of adding ε·u²/2 to each cost, in which μ becomes the pair
 * (value, tie), ordered by value first, and a step on a level segment takes u = tie.
 *
 * Ending with up to `slack` more than required is free, and free of that ε too. It gets a stretch of the tie
 * axis to itself, [−slack, 0] at value 0, and the discharging segments of value 0 move down to make room.
 */
export const tieShift = (value: number, toChange: number, slack: number): number =>
  value === 0 && toChange <= 0 ? slack : 0;
