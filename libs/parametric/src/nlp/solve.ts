import {
  figure,
  type NlpCoverage,
  type ParametricNlpResult,
  type ParametricNlpStudy,
  Refusal,
} from '@gridhull/contracts';
import { parseExpression, type SmoothFunction } from '../expression';
import { basicSolution, rowStatus } from './basic';
import { compactSolution } from './compact';
import { boundsOf, type Box, noFeasibleParameters } from './feasible-parameters';
import { Budget, checkShapes, type NlpProblem } from './problem';
import { refinedSolution } from './refined';
import { survey } from './survey';
import { solveWithinError } from './within-error';

/** The study's fields. The objective may also be given as functions. */
export interface ParametricNlpInput
  extends Omit<ParametricNlpStudy, 'kind' | 'objective'>, Pick<NlpProblem, 'start'> {
  objective: string | SmoothFunction;
}

type Solution = Pick<ParametricNlpResult, 'regions' | 'compact' | 'alwaysActive' | 'neverActive'> & {
  checkedError?: number;
};

const SETTINGS = ['maxError', 'margin', 'edgeTolerance', 'partitionTolerance'] as const;
const USED_SETTINGS = {
  compact: ['margin'],
  basic: ['margin'],
  refined: ['margin', 'edgeTolerance', 'partitionTolerance'],
  maxError: ['maxError'],
};

function methodOf(input: ParametricNlpInput): ParametricNlpResult['method'] {
  if (input.method === undefined && input.maxError === undefined) {
    throw new Refusal({
      field: 'maxError',
      message: 'give the greatest distance from the true optimiser, or a method: compact, basic or refined',
    });
  }
  if (input.method !== undefined && input.maxError !== undefined) {
    throw new Refusal({ field: 'maxError', message: 'does not go with a method. Remove one of them' });
  }
  for (const field of SETTINGS) {
    const value = input[field] ?? 1;
    if (!(value > 0 || (field === 'margin' && value === 0)))
      throw new Refusal({ field, message: 'must be positive' });
  }
  return input.method ?? 'maxError';
}

/** Checks the shapes, and parses an objective that is text in x1, x2, …. */
export function nlpProblemOf({ objective, A, b, F, parameterSet, start }: ParametricNlpInput): NlpProblem {
  const data = { A, b, F, parameterSet, start };
  checkShapes(data);
  if (typeof objective !== 'string') return { ...data, objective };
  try {
    return {
      ...data,
      objective: parseExpression(
        objective,
        A[0].map((_, i) => `x${i + 1}`),
      ),
    };
  } catch (error) {
    throw error instanceof Refusal ? error.within('objective') : error;
  }
}

async function followPaper(
  problem: NlpProblem,
  box: Box,
  input: ParametricNlpInput,
  budget: Budget,
): Promise<Solution> {
  const { method, margin } = input;
  try {
    const compact = compactSolution(problem, margin);
    if (method === 'compact') {
      const cones = basicSolution(problem, compact, { alwaysActive: [], neverActive: [] }, budget, 'cone');
      return { compact, regions: cones.map(({ region }) => region) };
    }
    const status = await rowStatus(problem, compact, box, budget);
    const basic = basicSolution(problem, compact, status, budget);
    const explicit =
      method === 'refined' && !budget.spent ? refinedSolution(problem, compact, basic, input, budget) : basic;
    return { compact, ...status, regions: explicit.map(({ region }) => region) };
  } catch (error) {
    if (!(error instanceof Refusal) || error.faults[0].field !== 'objective') throw error;
    const message = `"${method}" also minimises with no rows and with single rows, which may leave the feasible set; maxError does not`;
    throw new Refusal([...error.faults, { field: 'method', message }]);
  }
}

function coverageWarnings({ samples, covered, overlapping }: NlpCoverage): string[] {
  const part = (share: number): string =>
    `${Math.round(share * samples)} of ${samples} sampled parameters that have a solution`;
  if (samples === 0) return ['No sampled parameter has a solution, so the coverage was not measured.'];
  return [
    ...(covered < 1 ? [`The regions leave holes: ${part(1 - covered)} lie in none.`] : []),
    ...(overlapping > 0 ? [`The regions overlap: ${part(overlapping)} lie in more than one.`] : []),
  ];
}

/** Piecewise affine laws for the optimiser: by one of the paper's methods, or within `maxError`. */
export async function solveParametricNlp(input: ParametricNlpInput): Promise<ParametricNlpResult> {
  const method = methodOf(input);
  const problem = nlpProblemOf(input);
  const box = boundsOf(problem);
  const budget = new Budget(input.maxRegions, input.maxSeconds);
  const { checkedError = 0, ...solution }: Solution =
    input.maxError === undefined
      ? await followPaper(problem, box, input, budget)
      : solveWithinError(problem, box, input.maxError, budget);
  const { coverage, error, warnings } = survey(problem, box, solution.regions);
  if (!solution.regions.length && !coverage.samples && !budget.spent) throw noFeasibleParameters();
  const measuredError = Math.max(checkedError, error);
  const worst = figure(Number(measuredError.toPrecision(3)));
  const accuracy =
    input.maxError === undefined
      ? `The laws are approximate: up to ${worst} from the true optimiser at ${coverage.samples} sampled parameters. That is no bound; give maxError to hold one.`
      : measuredError <= input.maxError
        ? `The laws are approximate: within ${figure(input.maxError)} of the true optimiser, as checked at points throughout every region. The greatest distance found is ${worst}.`
        : `The laws are approximate, and miss maxError: a sample lies ${worst} from the true optimiser, at a bend too sharp for the checks. Ask for a smaller maxError.`;
  return {
    kind: 'parametric-nlp',
    method,
    complete: !budget.spent,
    parameterSet: problem.parameterSet,
    ...solution,
    measuredError,
    coverage,
    warnings: [
      accuracy,
      ...(budget.spent
        ? [`The solution is incomplete: it stopped at ${budget.spent}. Raise that, or ask for less accuracy.`]
        : []),
      ...coverageWarnings(coverage),
      ...warnings,
      ...SETTINGS.filter((field) => input[field] !== undefined && !USED_SETTINGS[method].includes(field)).map(
        (field) => `${field} has no effect with ${method}.`,
      ),
    ],
  };
}
