export { forbidBoth, Program, type Terms, type Variable, type VariableSpec } from './program';
export { loadHighs, type SolveOptions } from './session';
export { type Solution, solve, solveBanded } from './solve';
