/** Negative PV is an inverter's own draw: it counts as load, and cannot be curtailed. */
export function drawAsLoad(load: Float64Array, pv: Float64Array): { load: Float64Array; pv: Float64Array } {
  let step = 0;
  while (step < pv.length && pv[step] >= 0) step++;
  if (step === pv.length) return { load, pv };
  return {
    load: load.map((power, at) => power - Math.min(0, pv[at])),
    pv: pv.map((power) => Math.max(0, power)),
  };
}
