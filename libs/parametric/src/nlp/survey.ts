import { type LawRegion, type NlpCoverage, type Polyhedron, Refusal } from '@gridhull/contracts';
import { dot, identity } from '../dense';
import type { Box } from './feasible-parameters';
import { isConvexAt, minimise, requireConvexAt, startOf } from './newton';
import { between } from './polytope';
import { distance, largest, lawAt, type NlpProblem, pointText, rowsAt, withDomain } from './problem';
import { quadraticStep } from './solvers';

const SAMPLES = 1000;
const MOST_DRAWS = 50_000;
const PROBED_SAMPLES = 4;

export interface Survey {
  coverage: NlpCoverage;
  error: number;
  warnings: string[];
}

/** Roberts's sequence: steps of φ⁻¹, φ⁻², … modulo 1, where φ^(m+1) = φ + 1, fill a box of m sides evenly. */
function* spreadOver({ lower, upper }: Box): Generator<number[]> {
  let phi = 2;
  for (let i = 0; i < 60; i++) phi = (1 + phi) ** (1 / (lower.length + 1));
  for (let draw = 1; draw <= MOST_DRAWS; draw++) {
    yield lower.map((from, k) => from + (upper[k] - from) * ((0.5 + draw / phi ** (k + 1)) % 1));
  }
}

const holds = ({ A, b }: Polyhedron, point: number[], slack: number): boolean =>
  A.every((row, i) => dot(row, point) - b[i] <= slack);

/**
 * Convexity at an optimiser makes it only a local one. This looks at feasible points near and far along each axis:
 * it refuses if one is better, and otherwise gives one at which the objective is not convex, if it meets any.
 */
function probeAround({ objective }: NlpProblem, rows: Polyhedron, x: number[]): number[] | undefined {
  const axes = identity(x.length);
  const least = objective.value(x);
  const rounding = 1e-6 * (Math.abs(least) + largest(objective.gradient(x)) * (1 + largest(x))) + 1e-12;
  const probes = axes
    .flatMap((axis) =>
      [0.25, 0.5, 1, 2, 8]
        .flatMap((reach) => [reach, -reach])
        .map((reach) => x.map((entry, i) => -entry - reach * (1 + largest(x)) * axis[i])),
    )
    .flatMap((cost) => {
      const nearest = quadraticStep(axes, cost, rows)?.x;
      return nearest ? [between(nearest, x, 1e-3)] : [];
    })
    .filter((probe) => Number.isFinite(objective.value(probe)));
  const better = probes.find((probe) => objective.value(probe) < least - rounding);
  for (let share = 1; better && share > 0; share -= 1 / 64)
    requireConvexAt(objective, between(x, better, share));
  if (better) {
    throw new Refusal({
      field: 'objective',
      message: `is not convex between x = ${pointText(x)} and ${pointText(better)}. Add rows that keep x where it is convex`,
    });
  }
  return probes.find((probe) => !isConvexAt(objective, probe));
}

/** Compares regions with direct solves at parameters that played no part in making them. */
export function survey(given: NlpProblem, box: Box, regions: LawRegion[]): Survey {
  const problem = withDomain(given);
  const rounding = 1e-10 * largest([...box.lower, ...box.upper]);
  let [samples, covered, overlapping, error] = [0, 0, 0, 0];
  let start: number[] | undefined;
  let concave: number[] | undefined;
  for (const theta of spreadOver(box)) {
    if (!holds(problem.parameterSet, theta, 0)) continue;
    const rows = rowsAt(problem, theta);
    start ??= startOf(problem, rows);
    const holders = regions.filter((region) => holds(region, theta, rounding));
    // Among equally good optimisers, a search from the law finds one near the law.
    const near = holders.length ? between(lawAt(holders[0], theta), start, 1e-6) : start;
    const x = minimise(
      problem.objective,
      rows,
      Number.isFinite(problem.objective.value(near)) ? near : start,
    );
    if (!x) continue;
    if (samples < PROBED_SAMPLES) concave = probeAround(problem, rows, x) ?? concave;
    if (holders.length) covered++;
    if (holders.filter((region) => holds(region, theta, -rounding)).length > 1) overlapping++;
    for (const region of holders) error = Math.max(error, distance(lawAt(region, theta), x));
    if (++samples === SAMPLES) break;
  }
  return {
    coverage: { samples, covered: covered / (samples || 1), overlapping: overlapping / (samples || 1) },
    error,
    warnings: concave
      ? [
          `The objective is convex at every optimiser found, but not at the feasible point x = ${pointText(concave)}, so the optimisers may be only local.`,
        ]
      : [],
  };
}
