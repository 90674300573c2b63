export { exportController } from './controller';
export { type Laws, type Located, locator } from './locator';
export type { ParametricQp } from './problem';
export { type ExplorationLimits, type ParametricQpSolution, solveParametricQp } from './solve';
