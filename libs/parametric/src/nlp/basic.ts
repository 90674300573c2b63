import type { CompactSolution, LawRegion } from '@gridhull/contracts';
import { Program, solve, type Terms } from '@gridhull/highs';
import { activeSets, referencePoint } from './compact';
import type { Box } from './feasible-parameters';
import { type Fragment, regionOf } from './fragment';
import type { Budget, NlpProblem } from './problem';
import { areIndependent } from './solvers';

export interface RowStatus {
  alwaysActive: number[];
  neverActive: number[];
}

export interface Explicit {
  fragment: Fragment;
  region: LawRegion;
}

/** The MILP's bound on l, in lengths of an edge. The regions of eq. (9) reach to 1. */
const REACH = 100;

/** Eq. (8): whether some θ lies in a cone with `y[row] = state`. Only a proof of infeasibility says no. */
async function canBe(
  problem: NlpProblem,
  compact: CompactSolution,
  box: Box,
  row: number,
  state: number,
): Promise<boolean> {
  const { F, parameterSet } = problem;
  const program = new Program();
  const theta = box.lower.map((lower, k) => program.variable({ lower, upper: box.upper[k] }));
  const along = F.map(() => program.variable({ upper: REACH, size: 1 }));
  const termsOf = (variables: number[], factors: number[], sign = 1): Terms =>
    variables.map((variable, k) => [variable, sign * factors[k]]);
  parameterSet.A.forEach((normal, i) =>
    program.constrain(-Infinity, termsOf(theta, normal), parameterSet.b[i]),
  );
  compact.parametricEdges.forEach((edges, j) => {
    const y = program.variable({ integer: true, lower: j === row ? state : 0, upper: j === row ? state : 1 });
    const vertex = compact.parametricVertex[j];
    const highest = F[j].reduce(
      (sum, entry, k) => sum + Math.max(entry * box.lower[k], entry * box.upper[k]),
      0,
    );
    const room =
      Math.max(0, highest - vertex) + REACH * edges.reduce((sum, entry) => sum + Math.abs(entry), 0);
    const slack = program.variable({ upper: room, size: Math.abs(edges[j]) });
    program.equate([...termsOf(theta, F[j]), ...termsOf(along, edges, -1), [slack, -1]], vertex);
    program.constrain(-Infinity, termsOf([along[j], y], [1, -REACH]), 0);
    program.constrain(-Infinity, termsOf([slack, y], [1, room]), room);
  });
  return (await solve(program, { seconds: 5 })).status !== 'infeasible';
}

/** Algorithm 2, steps 1 to 4. */
export async function rowStatus(
  problem: NlpProblem,
  compact: CompactSolution,
  box: Box,
  budget: Budget,
): Promise<RowStatus> {
  const status: RowStatus = { alwaysActive: [], neverActive: [] };
  for (let j = 0; j < problem.A.length && budget.allows(); j++) {
    if (!(await canBe(problem, compact, box, j, 0))) status.alwaysActive.push(j);
    if (!(await canBe(problem, compact, box, j, 1))) status.neverActive.push(j);
  }
  return status;
}

/** Algorithm 2, steps 5 to 10. With `cone`, the regions of the compact solution. */
export function basicSolution(
  problem: NlpProblem,
  compact: CompactSolution,
  { alwaysActive, neverActive }: RowStatus,
  budget: Budget,
  shape: 'hull' | 'cone' = 'hull',
): Explicit[] {
  const { A } = problem;
  const free = [...A.keys()].filter((j) => !alwaysActive.includes(j) && !neverActive.includes(j));
  const dependent: number[][] = [];
  const found: Explicit[] = [];
  for (const active of activeSets(alwaysActive, free, A[0].length - alwaysActive.length)) {
    if (!budget.allows()) break;
    if (dependent.some((rows) => rows.every((j) => active.includes(j)))) continue;
    if (!areIndependent(active.map((j) => A[j]))) {
      dependent.push(active);
      continue;
    }
    const fragment = {
      active,
      points: [compact.optimizerVertex, ...active.map((j) => referencePoint(compact, j))],
    };
    const region = regionOf(problem, fragment, shape);
    if (region && budget.allows(found.length + 1)) found.push({ fragment, region });
  }
  return found;
}
