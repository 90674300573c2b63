import { type Matrix, Refusal } from '@gridhull/contracts';
import { hullFromCorners } from './corners';
import { checkIntervalQp, type IntervalHull, type IntervalQp, optimiserAt, outputLaw } from './problem';
import { hullOverRegions, regionsOfBox } from './regions';
import type { ExplorationLimits } from '../qp';

export type { IntervalHull, IntervalQp } from './problem';

/** Up to this many parameters, every corner of the box is checked to have a solution. */
const MOST_CHECKED = 12;

/**
 * The tightest box around the outputs of a strictly convex QP, over a box of parameters. With `signs` it takes two
 * solves an output. Without them it goes through the critical regions, and also says how each output moves.
 */
export function solveIntervalQp(
  given: IntervalQp,
  { signs, ...limits }: ExplorationLimits & { signs?: Matrix } = {},
): IntervalHull {
  const problem = checkIntervalQp(given, signs);
  if (signs) return hullFromCorners(problem, signs);
  const { box } = problem;
  const warnings: string[] = [];
  // The parameters that have a solution form a convex set, so the corners decide for the box.
  const corners = box.lower.length <= MOST_CHECKED ? 2 ** box.lower.length : 0;
  for (let bits = 0; bits < corners; bits++)
    optimiserAt(
      problem,
      box.lower.map((lower, j) => ((bits >> j) & 1 ? box.upper[j] : lower)),
    );
  if (corners === 0)
    warnings.push(
      'The hull is over the part of the box that has a solution; with this many parameters, that it is all of the box was not checked.',
    );

  const { regions, complete } = regionsOfBox(problem, limits);
  if (regions.length === 0)
    throw new Refusal({
      field: 'maxSeconds',
      message: 'ran out before one region was found; raise it, or give signs',
    });
  if (!complete)
    warnings.push(
      `The exploration stopped after ${regions.length} regions, so outputs may fall outside this hull. Raise maxRegions or maxSeconds.`,
    );
  const found = hullOverRegions(
    box,
    regions.map((region) => ({ ...region, ...outputLaw(problem, region) })),
  );
  const monotone = found.trends.map((trends) => !trends.includes('mixed'));
  return { method: 'regions', exact: complete, ...found, monotone, count: regions.length, warnings };
}
