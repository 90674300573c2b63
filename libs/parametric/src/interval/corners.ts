import type { Matrix } from '@gridhull/contracts';
import { inner, type IntervalHull, type IntervalQp, optimiserAt } from './problem';

/** Eq. (24) of the interval QP paper: each edge of an output is its value at the corner that its signs point to. */
export function hullFromCorners(problem: IntervalQp, signs: Matrix): IntervalHull {
  const { box, output } = problem;
  const solved = new Map<string, number[]>();
  const outputAt = (corner: number[], i: number): number => {
    const x = solved.get(String(corner)) ?? optimiserAt(problem, corner);
    solved.set(String(corner), x);
    return output ? inner(output.F[i], x) + inner(output.G?.[i], corner) + (output.g?.[i] ?? 0) : x[i];
  };
  const [lower, upper] = [-1, 1].map((side) =>
    signs.map((row) => row.map((sign, j) => (side * sign > 0 ? box.upper : box.lower)[j])),
  );
  const hull = { lower: lower.map(outputAt), upper: upper.map(outputAt) };
  return {
    method: 'corners',
    exact: true,
    hull,
    reachedAt: { lower, upper },
    count: solved.size,
    warnings: [
      'The hull is exact only if the given signs hold throughout the box. Leave them out to have them worked out.',
    ],
  };
}
