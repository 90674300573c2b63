export { type Dispatch, dispatch } from './dispatch';
export type { DispatchProblem, ForecastBand } from './problem';
export { referenceHull } from './reference-hull';
