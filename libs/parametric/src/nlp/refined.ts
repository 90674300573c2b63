import type { CompactSolution } from '@gridhull/contracts';
import type { Explicit } from './basic';
import { optimiserOn, referencePoint } from './compact';
import { type Fragment, regionOf } from './fragment';
import { between } from './polytope';
import { type Budget, distance, type NlpProblem } from './problem';

/** ζ of the paper's motivating example. */
const DEFAULT_TOLERANCE = 0.01;

/** Algorithm 3: for each row, the optimisers along its edge from x* outwards. Only the `used` rows gain points. */
export function refineEdges(
  problem: NlpProblem,
  compact: CompactSolution,
  used: number[],
  tolerance: number,
  budget: Budget,
): number[][][] {
  return problem.A.map((_, j) => {
    const edge = [compact.optimizerVertex, referencePoint(compact, j)];
    for (let i = 1; i < edge.length && used.includes(j) && budget.allows();) {
      const estimate = between(edge[i - 1], edge[i], 0.5);
      const exact = optimiserOn(problem, [j], estimate);
      if (distance(exact, estimate) ** 2 > tolerance) edge.splice(i, 0, exact);
      else i++;
    }
    return edge;
  });
}

/** Algorithm 4 for one active set: each fragment advances the edge that has the most points left. */
function initialFragments({ active, points }: Fragment, edges: number[][][]): Fragment[] {
  const places = active.map(() => 1);
  const current = (): number[][] => active.map((j, k) => edges[j][places[k]]);
  const fragments = [{ active, points: [points[0], ...current()] }];
  for (;;) {
    const left = active.map((j, k) => edges[j].length - 1 - places[k]);
    const most = Math.max(0, ...left);
    if (most === 0) return fragments;
    const k = left.indexOf(most);
    const passed = edges[active[k]][places[k]++];
    fragments.push({ active, points: [passed, ...current()] });
  }
}

/** Algorithm 5: drops the fragments outside the parameter set, and splits at its centre each that errs there. */
function refineFragments(
  problem: NlpProblem,
  initial: Fragment[],
  tolerance: number,
  budget: Budget,
): Explicit[] {
  const waiting = initial.toReversed();
  const kept: Explicit[] = [];
  for (let fragment = waiting.pop(); fragment && budget.allows(); fragment = waiting.pop()) {
    const region = regionOf(problem, fragment);
    if (!region) continue;
    const { active, points } = fragment;
    const estimate = points[0].map(
      (_, i) => points.reduce((sum, point) => sum + point[i], 0) / points.length,
    );
    const exact = optimiserOn(problem, active, estimate);
    if (active.length && distance(exact, estimate) ** 2 > tolerance) {
      waiting.push(...points.map((_, k) => ({ active, points: points.with(k, exact) })));
    } else if (budget.allows(kept.length + 1)) kept.push({ fragment, region });
  }
  return kept;
}

/** Algorithms 3 to 5, from the basic solution. The tolerances are ζ, on the squared distance. */
export function refinedSolution(
  problem: NlpProblem,
  compact: CompactSolution,
  basic: Explicit[],
  {
    edgeTolerance = DEFAULT_TOLERANCE,
    partitionTolerance = DEFAULT_TOLERANCE,
  }: { edgeTolerance?: number; partitionTolerance?: number },
  budget: Budget,
): Explicit[] {
  const used = basic.flatMap(({ fragment }) => fragment.active);
  const edges = refineEdges(problem, compact, used, edgeTolerance, budget);
  const initial = basic.flatMap(({ fragment }) => initialFragments(fragment, edges));
  return refineFragments(problem, initial, partitionTolerance, budget);
}
