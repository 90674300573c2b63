import { type PreviewReading, type Reading, STORE_LIMITS } from '@gridhull/contracts';
import { findGaps, summariseGaps } from '@gridhull/series';

type Steps = Reading['values'];
type Pair = [number, number];

/** Two values for each run of steps, from its extremes in the order in which they occur. */
function thin(values: Steps, runLength: number, keep: (extremes: Pair) => Pair): Steps {
  const kept: Steps = [];
  for (let from = 0; from < values.length; from += runLength) {
    const known = values.slice(from, from + runLength).filter((value) => value !== null);
    const [least, most] = [Math.min(...known), Math.max(...known)];
    const extremes: Pair = known.indexOf(least) < known.indexOf(most) ? [least, most] : [most, least];
    kept.push(...(known.length > 0 ? keep(extremes) : [null, null]));
  }
  return kept;
}

const twice = (value: number): Pair => [value, value];

export function previewOf({ filled, ...reading }: Reading): PreviewReading {
  const { values, lower, upper, stepMinutes } = reading;
  const whole = {
    ...reading,
    gaps: summariseGaps(findGaps(values)),
    filledGaps: summariseGaps(filled?.runs),
  };
  const factor = Math.ceil(values.length / STORE_LIMITS.previewValues);
  if (factor <= 1) return whole;
  return {
    ...whole,
    thinned: { steps: values.length, stepMinutes },
    stepMinutes: stepMinutes * factor,
    values: thin(values, 2 * factor, (extremes) => extremes),
    lower: lower && thin(lower, 2 * factor, (extremes) => twice(Math.min(...extremes))),
    upper: upper && thin(upper, 2 * factor, (extremes) => twice(Math.max(...extremes))),
  };
}
