/** Uniform numbers in (0, 1) from the Park–Miller generator, the same on every machine. The example files hold its numbers. */
export function seeded(seed: number): () => number {
  const modulus = 2 ** 31 - 1;
  let state = seed;
  const next = (): number => (state = (state * 48_271) % modulus) / modulus;
  // The first numbers from a small seed are small too.
  for (let skipped = 0; skipped < 3; skipped++) next();
  return next;
}

/** Noise of mean 0 and variance 1 that keeps the share `memory` of its last value. */
export function drifting(random: () => number, memory: number): () => number {
  let value = 0;
  return () => {
    const normal = Math.sqrt(-2 * Math.log(random())) * Math.cos(2 * Math.PI * random());
    return (value = memory * value + Math.sqrt(1 - memory ** 2) * normal);
  };
}
