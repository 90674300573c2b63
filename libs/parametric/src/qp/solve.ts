import { type ParametricQpResult, Refusal } from '@gridhull/contracts';
import { Explorer } from './explore';
import { checkedProblem, type ParametricQp, polyhedronOf, withoutSigma } from './problem';
import { regionWriter } from './regions';
import { scaled } from './scaling';
import { firstBasis } from './start';

/** Past either limit the result is marked incomplete. There is none by default. */
export interface ExplorationLimits {
  maxRegions?: number;
  maxSeconds?: number;
}

export type ParametricQpSolution = Omit<ParametricQpResult, 'kind'>;

/**
 * The explicit solution of a convex multi-parametric QP or LP: one region for each optimal active set of full dimension.
 * The regions tile the parameters that have an optimum. Where there are many optima, the laws give one of them.
 * Throws a `Refusal` for bad shapes, a Q that is not convex, an empty or flat parameter set, or no optimum anywhere.
 */
export function solveParametricQp(
  problem: ParametricQp,
  { maxRegions = Infinity, maxSeconds = Infinity }: ExplorationLimits = {},
): ParametricQpSolution {
  if (!(maxRegions >= 1)) throw new Refusal({ field: 'maxRegions', message: 'must be at least 1' });
  if (!(maxSeconds > 0)) throw new Refusal({ field: 'maxSeconds', message: 'must be above 0' });
  const deadline = performance.now() + 1000 * maxSeconds;
  const hasSigma = problem.sigma !== undefined;
  const original = checkedProblem(problem);
  const standard = scaled(hasSigma ? withoutSigma(original) : original);
  const { basis, keptEqualities } = firstBasis(standard);

  const explorer = new Explorer(standard, basis);
  let stoppedBy: string | undefined;
  for (const cell of explorer.cells) {
    if (performance.now() > deadline) stoppedBy = `maxSeconds (${maxSeconds})`;
    else explorer.expand(cell);
    if (explorer.groups.size > maxRegions) stoppedBy = `maxRegions (${maxRegions})`;
    if (stoppedBy) break;
  }

  const regions = [...explorer.groups.values()]
    // Cells can be joined only once all their neighbours are known.
    .flatMap((cells) => (cells.every(({ beyond }) => beyond) ? [cells] : cells.map((cell) => [cell])))
    .slice(0, maxRegions)
    .map(
      regionWriter(original, standard, { hasSigma, keptEqualities, equalityCount: basis.equalities.length }),
    );
  const warnings = stoppedBy
    ? [
        `The solution is incomplete: the search stopped at ${stoppedBy}. The regions given are exact, but parameters outside them may have an optimum too. Raise the limit, or narrow parameterSet.`,
      ]
    : [];
  if (explorer.unresolvedFacets > 0) {
    warnings.push(
      'The solution may be incomplete: rounding hid what lies beyond some facets. Rescale the problem, and remove rows that nearly repeat others.',
    );
  }
  return {
    complete: warnings.length === 0,
    hasSigma,
    parameterSet: polyhedronOf(original.limits),
    regions,
    warnings,
  };
}
