import type { Battery, HomeFlows, StepNamer } from '@gridhull/contracts';

/** A home over a window, as plain numbers. Power is in kW, and prices are per kWh. */
export interface HomeProblem {
  stepHours: number;
  load: Float64Array;
  /** Negative PV counts as load. */
  pv: Float64Array;
  importPrice: Float64Array;
  /** `'import'` prices export as negative import, level term included. */
  exportPrice: Float64Array | 'import';
  /** k: importing at p kW costs `importPrice + k·p/2` per kWh. */
  levelSlope: number;
  battery: Battery;
  /** Infinite where there is no limit. */
  maxImport: number;
  maxExport: number;
  curtailment: boolean;
  nameStep?: StepNamer;
}

export interface HomePlan extends HomeFlows<Float64Array> {
  /** μ: the worth of one more stored kWh. */
  storedValue: Float64Array;
  cost: number;
  peakImport: number;
}

export const curtailable = ({ curtailment, pv }: HomeProblem, step: number): number =>
  curtailment && pv[step] > 0 ? pv[step] : 0;
