import type { CostCurveResult, CostRegion } from '@gridhull/contracts';
import { costAt } from '@gridhull/studies/portable';

/** The cost by one region's formula, which spares the search for the region. */
export const costIn = (result: CostCurveResult, region: CostRegion, point: number[]): number =>
  costAt({ ...result, regions: [region] }, point);

const CURVE_POINTS = 240;

/** Points along a curve, with every breakpoint among them. */
export function curvePoints(result: CostCurveResult): number[][] {
  const [{ from, to }] = result.vary;
  return result.regions.flatMap((region) => {
    const [[left], [right]] = region.vertices;
    const parts = Math.max(1, Math.ceil((CURVE_POINTS * (right - left)) / (to - from)));
    return Array.from({ length: parts + 1 }, (_, part) => {
      const at = left + ((right - left) * part) / parts;
      return [at, costIn(result, region, [at])];
    });
  });
}

/** A map's cost at the centres of `size` by `size` cells, row by row from the bottom. Each region fills its own cells. */
export function costField(result: CostCurveResult, size: number): Float64Array {
  const field = new Float64Array(size * size).fill(NaN);
  const toCell = (value: number, axis: number): number =>
    (size * (value - result.vary[axis].from)) / (result.vary[axis].to - result.vary[axis].from) - 0.5;
  const toValue = (cell: number, axis: number): number =>
    result.vary[axis].from + ((cell + 0.5) * (result.vary[axis].to - result.vary[axis].from)) / size;
  for (const region of result.regions) {
    const corners = region.vertices.map((vertex) => vertex.map(toCell));
    const heights = corners.map(([, y]) => y);
    for (let row = Math.ceil(Math.min(...heights)); row <= Math.max(...heights); row++) {
      const crossings = corners.flatMap(([ax, ay], index) => {
        const [bx, by] = corners[(index + 1) % corners.length];
        return ay !== by && (ay - row) * (by - row) <= 0 ? [ax + ((bx - ax) * (row - ay)) / (by - ay)] : [];
      });
      for (let column = Math.ceil(Math.min(...crossings)); column <= Math.max(...crossings); column++) {
        field[row * size + column] = costIn(result, region, [toValue(column, 0), toValue(row, 1)]);
      }
    }
  }
  // Rounding can leave a centre that lies on an edge to neither neighbour.
  return field.map((cost, cell) =>
    Number.isNaN(cost)
      ? costAt(result, [toValue(cell % size, 0), toValue(Math.floor(cell / size), 1)])
      : cost,
  );
}

/** Where a convex quadratic piece of a curve is least, if that is inside it. */
function troughOf({ vertices: [[left], [right]], cost }: CostRegion): number[][] {
  const [linear, quadratic] = [1, 2].map(
    (power) => cost.find(({ powers }) => powers.length === 1 && powers[0] === power)?.coefficient ?? 0,
  );
  const at = -linear / (2 * quadratic);
  return quadratic > 0 && at > left && at < right ? [[at]] : [];
}

/** The least cost is at a corner of a region or in a trough. The most is for scales only. */
export function costExtremes(result: CostCurveResult): { cheapest: number[]; range: [number, number] } {
  const corners = result.regions.flatMap((region) =>
    [...region.vertices, ...troughOf(region)].map((at) => ({ at, cost: costIn(result, region, at) })),
  );
  const least = corners.reduce((a, b) => (b.cost < a.cost ? b : a));
  const between = result.vary.length === 1 ? curvePoints(result).map(([, cost]) => cost) : [];
  const most = [...corners.map(({ cost }) => cost), ...between].reduce((a, b) => Math.max(a, b));
  return { cheapest: least.at, range: [least.cost, most] };
}
