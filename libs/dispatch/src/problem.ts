import type { Battery, StepNamer } from '@gridhull/contracts';
import type { Unit } from './unit';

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
  generators: Unit[];
  battery: Battery;
  curtailment: boolean;
  nameStep?: StepNamer;
  /** For messages: the unit of power, and the share of the user's band that these bands are. */
  unit?: string;
  bandShare?: number;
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

/** The corner of the band with these steps high and the others low. */
export const cornerForecast = (
  { load, pv }: DispatchProblem,
  isHigh: (step: number) => boolean,
): Forecast => ({
  load: load.lower.map((low, step) => (isHigh(step) ? load.upper[step] : low)),
  pv: pv.upper.map((sunny, step) => (isHigh(step) ? pv.lower[step] : sunny)),
});

export const uncertainSteps = ({ load, pv }: DispatchProblem): number[] =>
  Array.from(load.lower.keys()).filter(
    (step) => load.lower[step] < load.upper[step] || pv.lower[step] < pv.upper[step],
  );

/** The same grid, with each edge of its bands at `share` of its distance from the expected forecast. */
export function narrowed(problem: DispatchProblem, share: number): DispatchProblem {
  const narrow = ({ lower, expected, upper }: ForecastBand): ForecastBand => {
    const towards = (edge: Float64Array): Float64Array =>
      edge.map((value, step) => expected[step] + share * (value - expected[step]));
    return { lower: towards(lower), expected, upper: towards(upper) };
  };
  return share === 1
    ? problem
    : {
        ...problem,
        bandShare: (problem.bandShare ?? 1) * share,
        load: narrow(problem.load),
        pv: narrow(problem.pv),
      };
}
