import { grown, zeros } from './buffers';
import { type End, IntervalHeap, LOW } from './interval-heap';

/** A bend is five numbers in `Bends.fields`, at these offsets from its id. */
export const VALUE = 0;
export const TIE = 1;
/** The change of slope against the value. */
export const SLOPE = 2;
/** The change of slope against the tie, a whole number. */
export const TIE_SLOPE = 3;
/** The change in the number of sloping segments: where none is left, the slope is exactly 0. */
export const SLOPING = 4;
export const BEND = 5;

/** A bend joins the sorted list only within this many places of an end. */
const REACH = 32;
const FIRST_ROOM = 256;

/** Positive where a place lies above a bend, and negative below it. */
function beyond(fields: Float64Array, id: number, value: number, tie: number): number {
  const other = fields[id + VALUE];
  return value === other ? tie - fields[id + TIE] : value - other;
}

/**
 * The bends of a rising curve: O(log n) to add one or to take one from either end. Most are cut off again at once,
 * so those near an end wait in a short sorted list, and only the others go into a heap.
 */
export class Bends {
  fields: Float64Array = zeros(64 * BEND);
  size = 0;
  /** Where kept, each added id, and `~id` for each one taken, in order. Ids are then never reused. */
  readonly history?: number[];
  private readonly heap = new IntervalHeap(this);
  /** The list is `sorted[front]` up to `sorted[back - 1]`. */
  private sorted: number[] = new Array<number>(FIRST_ROOM).fill(0);
  private front = FIRST_ROOM / 2;
  private back = FIRST_ROOM / 2;
  /** Taken ids, chained through their first field. */
  private freeId = -1;
  private nextId = 0;

  constructor(keepsHistory: boolean) {
    if (keepsHistory) this.history = [];
  }

  isNearer(a: number, b: number, end: number): boolean {
    const { fields } = this;
    const difference = beyond(fields, b, fields[a + VALUE], fields[a + TIE]);
    return end === LOW ? difference < 0 : difference > 0;
  }

  add(value: number, tie: number, slope: number, tieSlope: number, sloping: number): void {
    if (this.front === 0 || this.back === this.sorted.length) this.recentre();
    const { sorted, front, back } = this;
    const { fields: known } = this;
    // Bisects for the first listed bend that is not below the new one. Most new bends lie beyond an end.
    let place = front;
    let above = back;
    if (front < back && value > known[sorted[back - 1] + VALUE]) place = back;
    else if (front < back && value < known[sorted[front] + VALUE]) above = front;
    while (place < above) {
      const middle = (place + above) >> 1;
      const distance = beyond(known, sorted[middle], value, tie);
      if (distance === 0 && !this.history) return this.merge(sorted[middle], slope, tieSlope, sloping);
      if (distance > 0) place = middle + 1;
      else above = middle;
    }
    const id = this.newId();
    const { fields } = this;
    fields[id + VALUE] = value;
    fields[id + TIE] = tie;
    fields[id + SLOPE] = slope;
    fields[id + TIE_SLOPE] = tieSlope;
    fields[id + SLOPING] = sloping;
    this.history?.push(id);
    this.size += 1;
    if (Math.min(place - front, back - place) > REACH) {
      this.heap.add(id);
    } else if (back - place <= place - front) {
      for (let at = this.back++; at > place; at--) sorted[at] = sorted[at - 1];
      sorted[place] = id;
    } else {
      for (let at = --this.front; at < place - 1; at++) sorted[at] = sorted[at + 1];
      sorted[place - 1] = id;
    }
  }

  /** Tariffs repeat their prices and batteries their limits, so many bends fall on one place. */
  private merge(id: number, slope: number, tieSlope: number, sloping: number): void {
    this.fields[id + SLOPE] += slope;
    this.fields[id + TIE_SLOPE] += tieSlope;
    this.fields[id + SLOPING] += sloping;
  }

  peek(end: End): number {
    const { heap } = this;
    if (this.front === this.back) return heap.peek(end);
    const listed = this.sorted[end === LOW ? this.front : this.back - 1];
    return heap.size > 0 && this.isNearer(heap.peek(end), listed, end) ? heap.peek(end) : listed;
  }

  /** Removes the bend that `peek` gave for this end. */
  take(end: End, id: number): void {
    if (this.heap.size > 0 && this.heap.peek(end) === id) this.heap.take(end);
    else if (end === LOW) this.front += 1;
    else this.back -= 1;
    this.size -= 1;
    if (this.history) {
      this.history.push(~id);
    } else {
      this.fields[id] = this.freeId;
      this.freeId = id;
    }
  }

  private newId(): number {
    const { freeId } = this;
    if (freeId >= 0) {
      this.freeId = this.fields[freeId] | 0;
      return freeId;
    }
    if (this.nextId === this.fields.length) this.fields = grown(this.fields);
    this.nextId += BEND;
    return this.nextId - BEND;
  }

  private recentre(): void {
    const count = this.back - this.front;
    const room = Math.max(count, FIRST_ROOM / 2);
    const sorted = new Array<number>(count + 2 * room).fill(0);
    for (let i = 0; i < count; i++) sorted[room + i] = this.sorted[this.front + i];
    this.sorted = sorted;
    this.front = room;
    this.back = room + count;
  }
}
