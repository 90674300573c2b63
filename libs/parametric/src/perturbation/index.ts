export { analysePerturbation, type PerturbationAnalysis } from './analysis';
export type { PerturbationProblem } from './problem';
