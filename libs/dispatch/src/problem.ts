import type { Battery, Generator, StepNamer } from '@gridhull/contracts';

export interface ForecastBand {
  lower: Float64Array;
  expected: Float64Array;
  upper: Float64Array;
}

/** A grid over a window, as plain numbers in any one unit of power. */
export interface DispatchProblem {
  stepHours: number;
  load: ForecastBand;
  pv: ForecastBand;
  baseload: Float64Array;
  generators: Generator[];
  battery: Battery;
  curtailment: boolean;
  nameStep?: StepNamer;
  /** For messages. */
  unit?: string;
}

/** One forecast out of the band. */
export interface Forecast {
  load: Float64Array;
  pv: Float64Array;
}

export const expectedForecast = ({ load, pv }: DispatchProblem): Forecast => ({
  load: load.expected,
  pv: pv.expected,
});
/** The corner of least demand: least load, most PV. */
export const lowForecast = ({ load, pv }: DispatchProblem): Forecast => ({ load: load.lower, pv: pv.upper });
export const highForecast = ({ load, pv }: DispatchProblem): Forecast => ({ load: load.upper, pv: pv.lower });

/** What the fleet and the battery must serve. */
export interface Demand {
  /** Load less baseload and PV. */
  net: Float64Array;
  /** By how much `net` may be raised at no cost. */
  curtailable: Float64Array;
}

export const demandOf = ({ baseload, curtailment }: DispatchProblem, { load, pv }: Forecast): Demand => ({
  net: load.map((power, step) => power - baseload[step] - pv[step]),
  curtailable: pv.map((power) => (curtailment ? Math.max(0, power) : 0)),
});
