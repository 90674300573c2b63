import { grown } from './marginal-costs';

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

export const LOW = 0;
export const HIGH = 1;
export type End = typeof LOW | typeof HIGH;

/**
 * The bends of a rising curve, in an interval heap: O(log n) to add one or to take one from either end.
 * Node i is the pair of slots 2i (low) and 2i + 1 (high), and spans its descendants.
 */
export class Bends {
  fields: Float64Array = new Float64Array(64 * BEND);
  size = 0;
  /** Where kept, each added id, and `~id` for each one taken, in order. Ids are then never reused. */
  readonly history?: number[];
  private heap = new Int32Array(64);
  private readonly freeIds: number[] = [];
  private nextId = 0;

  constructor(keepsHistory: boolean) {
    if (keepsHistory) this.history = [];
  }

  add(value: number, tie: number, slope: number, tieSlope: number, sloping: number): void {
    const id = this.freeIds.pop() ?? this.newId();
    const { fields } = this;
    fields[id + VALUE] = value;
    fields[id + TIE] = tie;
    fields[id + SLOPE] = slope;
    fields[id + TIE_SLOPE] = tieSlope;
    fields[id + SLOPING] = sloping;
    this.history?.push(id);
    this.insert(id);
  }

  peek(end: End): number {
    return this.heap[this.size === 1 ? 0 : end];
  }

  /** Removes the bend at one end. Its fields stay readable until the next `add`. */
  take(end: End): void {
    const taken = this.peek(end);
    if (this.history) this.history.push(~taken);
    else this.freeIds.push(taken);
    this.size -= 1;
    if (this.size > end) this.sink(this.heap[this.size], end);
  }

  private newId(): number {
    if (this.nextId === this.fields.length) this.fields = grown(this.fields);
    this.nextId += BEND;
    return this.nextId - BEND;
  }

  /** Whether bend `a` lies nearer to `end` than bend `b`. */
  private isNearer(a: number, b: number, end: number): boolean {
    const { fields } = this;
    const difference = fields[a + VALUE] - fields[b + VALUE] || fields[a + TIE] - fields[b + TIE];
    return end === LOW ? difference < 0 : difference > 0;
  }

  private insert(id: number): void {
    if (this.size === this.heap.length) {
      const larger = new Int32Array(2 * this.size);
      larger.set(this.heap);
      this.heap = larger;
    }
    const { heap } = this;
    let slot = this.size++;
    let end = slot & 1;
    if (end === HIGH && this.isNearer(id, heap[slot - 1], LOW)) {
      heap[slot] = heap[slot - 1];
      slot -= 1;
      end = LOW;
    } else if (end === LOW && slot > 0 && this.isNearer(id, heap[parentOf(slot) + HIGH], HIGH)) {
      end = HIGH;
    }
    while (slot > 1) {
      const parent = parentOf(slot) + end;
      if (!this.isNearer(id, heap[parent], end)) break;
      heap[slot] = heap[parent];
      slot = parent;
    }
    heap[slot] = id;
  }

  private sink(sinking: number, end: End): void {
    const { heap, size } = this;
    let id = sinking;
    let slot: number = end;
    for (;;) {
      const partner = slot ^ 1;
      if (partner < size && this.isNearer(heap[partner], id, end)) {
        const nearer = heap[partner];
        heap[partner] = id;
        id = nearer;
      }
      const children = 2 * (slot & ~1) + 2;
      if (children >= size) break;
      // A last node of one bend holds it in its low slot, for both ends.
      let child = Math.min(children + end, size - 1);
      if (children + 2 < size) {
        const other = Math.min(children + 2 + end, size - 1);
        if (this.isNearer(heap[other], heap[child], end)) child = other;
      }
      if (!this.isNearer(heap[child], id, end)) break;
      heap[slot] = heap[child];
      slot = child;
    }
    heap[slot] = id;
  }
}

/** The low slot of the parent of a slot's node. */
const parentOf = (slot: number): number => ((slot - 2) >> 2) << 1;
