import type { Probe } from './probe';

/** What a step does in a solved plan, as bits. With the step's inputs, they settle its law. */
export const STATE = {
  atMaxExport: 1,
  atMaxImport: 2,
  gridIdle: 4,
  buying: 8,
  cannotExport: 16,
  cannotImport: 32,
  allPvUsed: 64,
  allPvCurtailed: 128,
  /** On the grid's slope, just where the marginal price is 0. */
  atFreePower: 256,
  atMaxDischarge: 512,
  atMaxCharge: 1024,
  batteryIdle: 2048,
  charging: 4096,
} as const;
export const STATES = 8192;

export function stateOf({ home, plan, meter, near }: Probe, step: number): number {
  meter.moveTo(step);
  const netImport = plan.import[step] - plan.export[step];
  const power = plan.charge[step] - plan.discharge[step];
  const isSloping = home.levelSlope > 0 && (netImport > 0 || home.exportPrice === 'import');
  let state = 0;
  if (netImport <= near - meter.maxExport) state |= STATE.atMaxExport;
  if (netImport >= meter.maxImport - near) state |= STATE.atMaxImport;
  if (Math.abs(netImport) <= near) state |= STATE.gridIdle;
  else if (netImport > 0) state |= STATE.buying;
  if (meter.leastImport >= 0) state |= STATE.cannotExport;
  if (meter.mostImport <= 0) state |= STATE.cannotImport;
  if (plan.curtailed[step] <= near) state |= STATE.allPvUsed;
  if (plan.curtailed[step] >= meter.curtailable - near) state |= STATE.allPvCurtailed;
  if (isSloping && Math.abs(netImport + home.importPrice[step] / home.levelSlope) <= near)
    state |= STATE.atFreePower;
  if (power <= near - meter.maxDischarge) state |= STATE.atMaxDischarge;
  if (power >= meter.maxCharge - near) state |= STATE.atMaxCharge;
  if (Math.abs(power) <= near) state |= STATE.batteryIdle;
  else if (power > 0) state |= STATE.charging;
  return state;
}
