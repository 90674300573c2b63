export { type CostCurve, costCurve } from './curve/cost-curve';
export { costAt, holderOf, planAt } from './curve/evaluate';
export type { CurveVariation } from './curve/family';
export { planHome, planWithoutBattery } from './plan';
export type { HomePlan, HomeProblem } from './problem';
