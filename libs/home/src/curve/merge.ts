import type { PlanPiece } from '@gridhull/contracts';
import type { Quadratic } from './formulas';
import { area, convexHull, type Polygon } from './polygon';

export interface CostPiece {
  polygon: Polygon;
  cost: Quadratic;
  plan: PlanPiece[];
}

const SAME = 1e-11;

/** Joins pieces where their union is convex: all at once if it can, or else pair by pair. */
function joinConvex(pieces: CostPiece[], sliver: number): CostPiece[] {
  const joined = (parts: CostPiece[]): CostPiece | undefined => {
    const polygon = convexHull(
      parts.flatMap((part) => part.polygon),
      sliver / 100,
    );
    const added = area(polygon) - parts.reduce((total, part) => total + area(part.polygon), 0);
    if (added > 100 * sliver * parts.length) return undefined;
    return { polygon, cost: parts[0].cost, plan: parts.flatMap((part) => part.plan) };
  };
  const whole = pieces.length === 1 ? pieces[0] : joined(pieces);
  if (whole) return [whole];
  const kept: CostPiece[] = [];
  for (let piece of pieces) {
    for (let i = kept.length - 1; i >= 0; i--) {
      const pair = joined([kept[i], piece]);
      if (!pair) continue;
      piece = pair;
      kept.splice(i, 1);
      i = kept.length;
    }
    kept.push(piece);
  }
  return kept;
}

/** Makes one region of neighbours with the same cost formula. `sizes` are those of the formula's monomials. */
export function mergeEqualCosts(pieces: CostPiece[], sizes: number[], sliver: number): CostPiece[] {
  const magnitude = ({ cost }: CostPiece): number =>
    cost.reduce((total, term, i) => total + Math.abs(term) * sizes[i], 0);
  const groups: { size: number; members: CostPiece[] }[] = [];
  for (const [piece, size] of pieces
    .map((each) => [each, magnitude(each)] as const)
    .sort((a, b) => a[1] - b[1])) {
    const isSame = ({ cost }: CostPiece): boolean =>
      cost.every((term, i) => Math.abs(term - piece.cost[i]) * sizes[i] <= SAME * size);
    let index = groups.length - 1;
    while (index >= 0 && size - groups[index].size <= 6 * SAME * size && !isSame(groups[index].members[0]))
      index--;
    if (index >= 0 && isSame(groups[index].members[0])) groups[index].members.push(piece);
    else groups.push({ size, members: [piece] });
  }
  return groups.flatMap(({ members }) => joinConvex(members, sliver));
}
