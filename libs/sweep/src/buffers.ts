/** Below this many numbers, setting up a typed array's own memory costs more than filling it. */
const SMALL = 4096;
const SLAB = 32 * SMALL;

let slab = new ArrayBuffer(0);
let used = SLAB;

/** Zeros. Small arrays are cut from a shared slab, as Node does for buffers, and no part of a slab is used twice. */
export function zeros(length: number): Float64Array<ArrayBuffer> {
  if (length > SMALL) return new Float64Array(length);
  if (used + length >= SLAB) {
    slab = new ArrayBuffer(8 * SLAB);
    used = 0;
  }
  used += length;
  return new Float64Array(slab, 8 * (used - length), length);
}

export function grown(numbers: Float64Array): Float64Array<ArrayBuffer> {
  const larger = zeros(2 * numbers.length);
  larger.set(numbers);
  return larger;
}
