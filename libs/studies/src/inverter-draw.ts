import type { ForecastBand } from '@gridhull/dispatch';

/** Negative PV is an inverter's own draw: it counts as load, and cannot be curtailed. */
function drawAsLoad(load: Float64Array, pv: Float64Array): { load: Float64Array; pv: Float64Array } {
  let step = 0;
  while (step < pv.length && pv[step] >= 0) step++;
  if (step === pv.length) return { load, pv };
  return {
    load: load.map((power, at) => power - Math.min(0, pv[at])),
    pv: pv.map((power) => Math.max(0, power)),
  };
}

/** The least load goes with the most PV, so the band of demand stays as it was. */
export function bandsWithDrawAsLoad(
  load: ForecastBand,
  pv: ForecastBand,
): { load: ForecastBand; pv: ForecastBand } {
  const middle = drawAsLoad(load.expected, pv.expected);
  const edge = (loads: Float64Array, pvs: Float64Array): typeof middle =>
    loads === load.expected && pvs === pv.expected ? middle : drawAsLoad(loads, pvs);
  const [low, high] = [edge(load.lower, pv.upper), edge(load.upper, pv.lower)];
  return {
    load: { lower: low.load, expected: middle.load, upper: high.load },
    pv: { lower: high.pv, expected: middle.pv, upper: low.pv },
  };
}
