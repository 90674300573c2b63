export { countCoverage } from './coverage';
export { knownValues } from './known-values';
export { bandFromErrors } from './past-errors';
