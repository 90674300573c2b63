export const LOW = 0;
export const HIGH = 1;
export type End = typeof LOW | typeof HIGH;

export interface Ordering {
  /** Whether item `a` lies nearer to `end` than item `b`. */
  isNearer(a: number, b: number, end: number): boolean;
}

/** The low slot of the parent of a slot's node. */
const parentOf = (slot: number): number => ((slot - 2) >> 2) << 1;

/** O(log n) to add an item, or to take one from either end. Node i is the slots 2i (low) and 2i + 1 (high), and spans its descendants. */
export class IntervalHeap {
  size = 0;
  private readonly slots: number[] = [];

  constructor(private readonly order: Ordering) {}

  peek(end: End): number {
    return this.slots[this.size === 1 ? 0 : end];
  }

  add(item: number): void {
    const { slots, order } = this;
    let slot = this.size++;
    let end = slot & 1;
    slots[slot] = item;
    if (end === HIGH && order.isNearer(item, slots[slot - 1], LOW)) {
      slots[slot] = slots[slot - 1];
      slot -= 1;
      end = LOW;
    } else if (end === LOW && slot > 0 && order.isNearer(item, slots[parentOf(slot) + HIGH], HIGH)) {
      end = HIGH;
    }
    while (slot > 1) {
      const parent = parentOf(slot) + end;
      if (!order.isNearer(item, slots[parent], end)) break;
      slots[slot] = slots[parent];
      slot = parent;
    }
    slots[slot] = item;
  }

  take(end: End): void {
    const { slots, order } = this;
    const size = --this.size;
    if (size <= end) return;
    let item = slots[size];
    let slot: number = end;
    for (;;) {
      const partner = slot ^ 1;
      if (partner < size && order.isNearer(slots[partner], item, end)) {
        const nearer = slots[partner];
        slots[partner] = item;
        item = nearer;
      }
      const children = 2 * (slot & ~1) + 2;
      if (children >= size) break;
      // A last node of one item holds it in its low slot, for both ends.
      let child = Math.min(children + end, size - 1);
      if (children + 2 < size) {
        const other = Math.min(children + 2 + end, size - 1);
        if (order.isNearer(slots[other], slots[child], end)) child = other;
      }
      if (!order.isNearer(slots[child], item, end)) break;
      slots[slot] = slots[child];
      slot = child;
    }
    slots[slot] = item;
  }
}
