import { batterySchema } from '@gridhull/contracts';
import { seededRandom } from '@gridhull/series';
import fc from 'fast-check';

/** A seeded source of numbers. Half of the sources round coarsely, which makes ties and degenerate days. */
export function randomSource(seed) {
  const next = seededRandom(seed);
  const isCoarse = next() < 0.5;
  const between = (low, high, grain = 0) => {
    const value = low + (high - low) * next();
    return isCoarse && grain ? Number((Math.round(value / grain) * grain).toFixed(8)) : value;
  };
  return {
    between,
    chance: (share) => next() < share,
    pick: (...options) => options[Math.floor(next() * options.length)],
    whole: (low, high) => low + Math.floor(next() * (high - low + 1)),
    series: (steps, valueAt) => Float64Array.from({ length: steps }, (_, step) => valueAt(step)),
  };
}

export function randomBattery({ between, pick, chance }) {
  const minEnergy = pick(0, 1);
  const capacity = minEnergy + (chance(0.05) ? 0 : between(1, 12, 1));
  const level = () => pick(minEnergy, capacity, Math.min(capacity, between(minEnergy, capacity, 1)));
  const isLossless = chance(0.3);
  return batterySchema.parse({
    capacity,
    minEnergy,
    initialEnergy: level(),
    finalEnergy: pick(undefined, level()),
    maxCharge: chance(0.03) ? 0 : between(0.5, 5, 0.5),
    maxDischarge: chance(0.03) ? 0 : between(0.5, 5, 0.5),
    chargeEfficiency: isLossless ? 1 : between(0.8, 1, 0.1),
    dischargeEfficiency: isLossless ? 1 : between(0.8, 1, 0.1),
    wearCost: pick(0, between(0, 0.1, 0.05)),
  });
}

/** Checks a property on `runs` seeded sources. PROPERTY_RUNS multiplies the count for a longer hunt. */
export const forRandom = (runs, property) =>
  fc.assert(
    fc.asyncProperty(fc.noShrink(fc.noBias(fc.nat())), async (seed) => property(randomSource(seed))),
    { seed: 2026, numRuns: runs * Number(process.env.PROPERTY_RUNS ?? 1) },
  );

export const skipUnless = fc.pre;

export function expectClose(actual, expected, within) {
  const [found, wanted] = [actual, expected].map((values) =>
    typeof values === 'number' ? [values] : Array.from(values),
  );
  if (found.length !== wanted.length || found.some((value, i) => !(Math.abs(value - wanted[i]) <= within))) {
    expect(found).toEqual(wanted);
  }
}
