export { type Dispatch, dispatch } from './dispatch';
export { batterySizes, batteryVariants, paperVariants } from './experiments/batteries';
export { type DispatchProblem, type ForecastBand, narrowed } from './problem';
export { stretchesOf, type Unit } from './unit';
export { referenceHull } from './reference-hull';
export * from './fleet-file';
export { type CurvedUnit, dispatchTable } from './table';
