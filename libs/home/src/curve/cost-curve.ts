import type { CostCurveResult, Vertices } from '@gridhull/contracts';
import { homeShortfall, shortfallRefusal } from '../feasibility';
import { planHome } from '../plan';
import type { HomeProblem } from '../problem';
import { requireConvexRange } from './convex-range';
import { type CurveVariation, familyOf, type HomeFamily, homeAt } from './family';
import { costQuadratic, costTerms, monomialSizes, planTerms } from './formulas';
import { type CostPiece, mergeEqualCosts } from './merge';
import { partition, SLIVER } from './partition';
import { area, innerPoint, type Polygon } from './polygon';

export type CostCurve = Pick<CostCurveResult, 'regions' | 'directSolves' | 'warnings'>;

/** The plans' formulas are left out once they would hold more than this many steps in all. */
const MOST_PLAN_STEPS = 1_000_000;

function directSolves(family: HomeFamily): CostCurve['directSolves'] {
  const { variations } = family;
  const count = variations.length === 1 ? 40 : 3;
  const [xs, ys = [0]] = variations.map(({ from, to }) =>
    Array.from({ length: count }, (_, i) => from + ((to - from) * i) / (count - 1)),
  );
  return xs.flatMap((x) =>
    ys.map((y) => ({ at: [x, y].slice(0, variations.length), cost: planHome(homeAt(family, [x, y])).cost })),
  );
}

function verticesOf({ variations }: HomeFamily, polygon: Polygon): Vertices {
  if (variations.length === 2) return polygon.map((vertex) => [...vertex]);
  const xs = polygon.map(([x]) => x);
  return [[Math.min(...xs)], [Math.max(...xs)]];
}

const byFirstVertex = (a: { vertices: Vertices }, b: { vertices: Vertices }): number =>
  a.vertices[0][0] - b.vertices[0][0];

/** The least cost and its plan as exact formulas of one parameter, or of k and a price. */
export function costCurve(home: HomeProblem, variations: CurveVariation[]): CostCurve {
  const shortfall = homeShortfall(home);
  if (shortfall) throw shortfallRefusal(home, shortfall);
  const family = familyOf(home, variations);
  requireConvexRange(family);

  const pieces: CostPiece[] = [];
  const keepsPlans = (): boolean => pieces.length * home.load.length <= MOST_PLAN_STEPS;
  partition(family, (law, polygon) => {
    const plan = keepsPlans()
      ? [{ vertices: verticesOf(family, polygon), terms: planTerms(family, law) }]
      : [];
    pieces.push({ polygon, cost: costQuadratic(family, law, innerPoint(polygon, 0)), plan });
  });

  const regions = mergeEqualCosts(pieces, monomialSizes(family), SLIVER * area(family.range))
    .map(({ polygon, cost, plan }) => ({
      vertices: verticesOf(family, polygon),
      cost: costTerms(family, cost),
      plan: keepsPlans() ? plan.sort(byFirstVertex) : [],
    }))
    .sort(byFirstVertex);
  if (variations.length === 1) {
    // Each breakpoint was found from both sides; one value leaves no gap of rounding between neighbours.
    for (let i = 1; i < regions.length; i++) regions[i].vertices[0][0] = regions[i - 1].vertices[1][0];
  }
  const warnings = keepsPlans()
    ? []
    : [
        `The plans' formulas are left out: ${pieces.length} pieces of ${home.load.length} steps are too many. The costs are exact.`,
      ];
  return { regions, directSolves: directSolves(family), warnings };
}
