import type { Highs } from 'highs';
import { solveByInteriorPoint } from './interior-point';
import { optimalityError } from './optimality';
import type { Program } from './program';
import { scaled, type ScaledProgram } from './scaling';
import { type Answer, loadHighs, Session, type SolveOptions, type Status } from './session';
import { solveByTangents } from './tangents';

export interface Solution {
  status: Status;
  /** Absent where no feasible point was found. */
  values?: Float64Array;
  /** Infinite where there are no values. */
  objective: number;
  /** No feasible point costs less. */
  bound: number;
  /** The change of the objective for each unit by which a row's bound rises. */
  rowDuals: Float64Array;
  method: 'linear' | 'quadratic' | 'interior point' | 'tangents';
}

const ACCEPTED_ERROR = 1e-6;
/** Beyond this the active-set QP solver is slower than tangents. */
const MOST_QP_COLUMNS = 1500;

/** HiGHS's QP solver can fail, cycle, or call a wrong point optimal, so its answer counts only once checked. */
function solveQuadratic(highs: Highs, program: ScaledProgram, deadline: number): Answer | undefined {
  const session = new Session(highs, program, 'whole', deadline);
  try {
    const iterations = 10 * (program.cost.length + program.rowLower.length);
    session.model.options.set({ qp_regularization_value: 1e-10, qp_iteration_limit: iterations });
    const answer = session.run(0);
    const isRight =
      answer.status === 'optimal' &&
      answer.values &&
      optimalityError(program, answer.values, answer.rowDuals) <= ACCEPTED_ERROR;
    return isRight ? answer : undefined;
  } catch {
    return undefined;
  } finally {
    session.model.dispose();
  }
}

function solveScaled(
  highs: Highs,
  program: ScaledProgram,
  options: SolveOptions,
): [Answer, Solution['method']] {
  const { seconds = 60, gap = 1e-9 } = options;
  const isQuadratic = program.quadraticCost.some((cost) => cost > 0);
  const deadline = Date.now() + 1000 * seconds;
  if (isQuadratic && !program.integer.includes(1)) {
    const answer =
      program.cost.length <= MOST_QP_COLUMNS && solveQuadratic(highs, program, deadline - 750 * seconds);
    if (answer) return [answer, 'quadratic'];
    const fallback = !options.highsOnly && solveByInteriorPoint(program);
    if (fallback) return [fallback, 'interior point'];
  }
  const session = new Session(highs, program, 'linear part', deadline);
  try {
    return isQuadratic ? [solveByTangents(session, program, gap), 'tangents'] : [session.run(gap), 'linear'];
  } finally {
    session.model.dispose();
  }
}

function unscaled(
  program: Program,
  model: ScaledProgram,
  answer: Answer,
  method: Solution['method'],
): Solution {
  const values = answer.values?.map((value, j) => value * model.columnScale[j]);
  return {
    status: answer.status,
    values,
    objective: values ? program.objectiveAt(values) : Infinity,
    bound: answer.bound * model.costScale,
    rowDuals: answer.rowDuals.map((dual, row) => (dual * model.costScale) / model.rowScale[row]),
    method,
  };
}

/** Solves an LP, a MILP or a separable convex (MI)QP through HiGHS, scaled. */
export async function solve(program: Program, options: SolveOptions = {}): Promise<Solution> {
  const model = scaled(program);
  return unscaled(program, model, ...solveScaled(await loadHighs(), model, options));
}

/** For many solves of a program whose rows are in time order: the interior-point method first, and HiGHS where it fails. */
export async function solveBanded(program: Program, options: SolveOptions = {}): Promise<Solution> {
  const model = scaled(program);
  const answer = !program.integer.includes(true) && solveByInteriorPoint(model);
  return answer
    ? unscaled(program, model, answer, 'interior point')
    : solve(program, { ...options, highsOnly: true });
}
