import type { Battery, HomeFlows, Optimality, StepNamer } from '@gridhull/contracts';
import { type Store, storeOf } from '@gridhull/sweep';
import type { StepSpan } from '@gridhull/tariffs';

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
  /** True unless given. Where false, the battery takes only the PV surplus. */
  chargeFromGrid?: boolean;
  /** True unless given. Where false, the battery gives no more than the home uses. */
  exportFromBattery?: boolean;
  /** A further limit on the import, for each step. */
  importCaps?: Float64Array;
  /** How the store meets `finalEnergy`; at least, unless given. */
  ending?: 'at least' | 'exactly';
  nameStep?: StepNamer;
}

export interface HomePlan extends HomeFlows<Float64Array>, Optimality {
  /** μ: the worth of one more stored kWh. */
  storedValue: Float64Array;
  cost: number;
  peakImport: number;
}

export const curtailable = ({ curtailment, pv }: HomeProblem, step: number): number =>
  curtailment && pv[step] > 0 ? pv[step] : 0;

export const homeStore = ({ battery, ending = 'at least' }: HomeProblem): Store => storeOf(battery, ending);

/** Some of a home's steps as a problem of their own. */
export function homeWithin(
  home: HomeProblem,
  { from, to }: StepSpan,
  energies: Pick<Battery, 'initialEnergy' | 'finalEnergy'>,
): HomeProblem {
  const { exportPrice, nameStep } = home;
  return {
    ...home,
    load: home.load.subarray(from, to),
    pv: home.pv.subarray(from, to),
    importPrice: home.importPrice.subarray(from, to),
    exportPrice: exportPrice === 'import' ? exportPrice : exportPrice.subarray(from, to),
    importCaps: home.importCaps?.subarray(from, to),
    battery: { ...home.battery, ...energies },
    nameStep: nameStep && ((step) => nameStep(from + step)),
  };
}
