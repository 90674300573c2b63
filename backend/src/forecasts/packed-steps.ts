type Steps = (number | null)[];

const BYTES_A_STEP = 8;

/** Little-endian doubles, with NaN for a gap: exact, and the same on every machine. */
export function packSteps(steps: Steps): Buffer {
  const bytes = Buffer.alloc(steps.length * BYTES_A_STEP);
  steps.forEach((value, step) => bytes.writeDoubleLE(value ?? NaN, step * BYTES_A_STEP));
  return bytes;
}

export function unpackSteps(bytes: Uint8Array): Steps {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  return Array.from({ length: bytes.length / BYTES_A_STEP }, (_, step) => {
    const value = view.getFloat64(step * BYTES_A_STEP, true);
    return Number.isNaN(value) ? null : value;
  });
}
