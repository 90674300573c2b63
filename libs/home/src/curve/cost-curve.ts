import type { CostCurveResult, PlanPiece } from '@gridhull/contracts';
import { requireFeasible } from '../feasibility';
import { planHome } from '../plan';
import type { HomeProblem } from '../problem';
import { requireWorkingRange } from './working-range';
import { breakpointsOf } from './answers';
import { curvePieces } from './curve-pieces';
import { type CurveVariation, familyOf, type HomeFamily, homeAt } from './family';
import { costQuadratic, costTerms, monomialSizes, planTerms, verticesOf } from './formulas';
import { MOST_PLAN_STEPS, requireFewRegions } from './limit';
import { type CostPiece, mergeEqualCosts } from './merge';
import { partition, SLIVER } from './partition';
import { area, innerPoint } from './polygon';

export type CostCurve = Pick<
  CostCurveResult,
  'regions' | 'breakpoints' | 'peakImport' | 'directSolves' | 'warnings'
>;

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

function mapPieces(family: HomeFamily): CostPiece[] {
  const pieces: CostPiece[] = [];
  for (const { law, polygon } of partition(family)) {
    const keepsPlan = (pieces.length + 1) * family.demand.length <= MOST_PLAN_STEPS;
    const plan = keepsPlan ? [{ vertices: verticesOf(family, polygon), terms: planTerms(family, law) }] : [];
    requireFewRegions(
      pieces.push({ polygon, cost: costQuadratic(family, law, innerPoint(polygon, 0)), plan }),
    );
  }
  return pieces;
}

const byFirstVertex = (a: Pick<PlanPiece, 'vertices'>, b: Pick<PlanPiece, 'vertices'>): number =>
  a.vertices[0][0] - b.vertices[0][0];

/** The least cost and its plan as exact formulas of one parameter, or of k and a price. */
export function costCurve(home: HomeProblem, variations: CurveVariation[]): CostCurve {
  if (variations.every(({ parameter }) => parameter === 'levelSlope' || parameter === 'price'))
    requireFeasible(home);
  const family = familyOf(home, variations);
  requireWorkingRange(family);
  const { pieces, peakImport } =
    variations.length === 1 ? curvePieces(family) : { pieces: mapPieces(family), peakImport: undefined };
  const hasPlans = pieces.every(({ plan }) => plan.length > 0);
  const regions = mergeEqualCosts(pieces, monomialSizes(family), SLIVER * area(family.range))
    .map(({ polygon, cost, plan }) => ({
      vertices: verticesOf(family, polygon),
      cost: costTerms(family, cost),
      plan: hasPlans ? plan.sort(byFirstVertex) : [],
    }))
    .sort(byFirstVertex);
  requireFewRegions(regions.length);
  const warnings = hasPlans
    ? []
    : [
        `The plans' formulas are left out: ${pieces.length} pieces of ${home.load.length} steps are too many. The costs are exact.`,
      ];
  return {
    regions,
    ...(peakImport && { peakImport, breakpoints: breakpointsOf(regions) }),
    directSolves: directSolves(family),
    warnings,
  };
}
