export { parseExpression, type SmoothFunction } from '../expression';
export { compactSolution, evaluateCompact } from './compact';
export type { NlpProblem } from './problem';
export { nlpProblemOf, type ParametricNlpInput, solveParametricNlp } from './solve';
export { basicSolution, rowStatus } from './basic';
export { boundsOf as parameterBounds } from './feasible-parameters';
export { fragmentMatrices } from './fragment';
export { Budget as NlpBudget } from './problem';
export { refinedSolution } from './refined';
