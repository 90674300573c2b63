import { type Matrix, Refusal } from '@gridhull/contracts';
import { seededRandom } from '@gridhull/series';
import { chebyshevCentre, dot, identity, norm, solveQp, times, transpose, zeros } from '../dense';
import { Basis } from './basis';
import { illConditioned, pivotTo } from './pivoting';
import { type Form, polyhedronOf } from './problem';
import { type ScaledProblem, withUnitSlope } from './scaling';

const DEPENDENT = 1e-9;

/** Adds to an orthonormal list what is new in `row`, and says whether anything was. */
function widens(span: Matrix, row: number[], scale = norm(row)): boolean {
  const rest = [...row];
  // A second pass removes what rounding left of the first.
  for (const unit of [...span, ...span]) {
    const share = dot(unit, rest);
    for (let j = 0; j < rest.length; j++) rest[j] -= share * unit[j];
  }
  const length = norm(rest);
  if (length <= DEPENDENT * scale) return false;
  span.push(rest.map((entry) => entry / length));
  return true;
}

const noOptimum = (reason: string): Refusal =>
  new Refusal({ field: 'parameterSet', message: `has no part of full dimension with an optimum: ${reason}` });
const UNBOUNDED = 'the objective is unbounded below. Bound the variables on which Q has no curvature';

/** Dependent equalities must agree, and the cost must be level where x is pinned, for all parameters alike. */
function checkLeftOut(
  { Q, Aeq, targets, cost, parameters }: ScaledProblem,
  basis: Basis,
  kept: number,
): void {
  const column = (k: number, from: number, count: number): number[] =>
    zeros(count).map((_, i) => basis.solution[(from + i) * basis.width + k]);
  const sizeOf = (forms: Form[]): number => norm(forms.flat());
  const x = zeros(parameters + 1).map((_, k) => column(k, 0, Q.length));
  const reached = transpose(x.map((entries) => times(Aeq, entries)));
  const row = reached.findIndex(
    (form, i) =>
      norm(form.map((entry, k) => entry - targets[i][k])) > DEPENDENT * (sizeOf(x) + norm(targets[i])),
  );
  if (row >= 0) {
    throw new Refusal({
      field: `Aeq.${row}`,
      message:
        'follows from the rows before it, but its right-hand side does not, so the problem is infeasible for almost all parameters. Correct beq or Feq',
    });
  }
  const pulls = x.map((_, k) => column(k, Q.length + kept, basis.equalities.length - kept));
  if (sizeOf(pulls) > DEPENDENT * (sizeOf(cost) + sizeOf(x))) throw noOptimum(UNBOUNDED);
}

/** A basis that is optimal in some region, and the rows of Aeq that its first equalities are. */
export function firstBasis(problem: ScaledProblem): { basis: Basis; keptEqualities: number[] } {
  const { Q, A, Aeq, cost, bounds, targets, parameters } = problem;
  const cuts = [...problem.limits];
  let { centre, radius } = chebyshevCentre(polyhedronOf(cuts), 1, parameters);
  const at = (forms: Form[]): number[] => times(forms, [...centre, 1]);
  const direct = solveQp({ Q, c: at(cost), A, b: at(bounds), Aeq, beq: at(targets) });

  // Independent rows that fix x wherever Q does not. Directions that nothing touches are pinned at zero.
  const span: Matrix = [];
  const keptEqualities = Aeq.map((_, i) => i).filter((i) => widens(span, Aeq[i]));
  const working = direct.active.filter((i) => widens(span, A[i]));
  if (!problem.isDefinite) for (const row of Q) widens(span, row, 1);
  const isFixed = (): boolean => problem.isDefinite || span.length >= Q.length;
  A.forEach((row, i) => !isFixed() && widens(span, row) && working.push(i));
  const pins = identity(Q.length).filter((axis) => !isFixed() && widens(span, axis));
  const basis = new Basis(problem, [
    ...keptEqualities.map((i) => ({ row: Aeq[i], target: targets[i] })),
    ...pins.map((row) => ({ row, target: zeros(parameters + 1) })),
  ]);
  basis.working = working.sort((i, j) => i - j);

  // The parameters with an optimum form a polyhedron, and each failure gives a halfspace that holds it.
  const random = seededRandom(2);
  while (radius > 1e-7) {
    const point = centre.map((entry) => entry + (radius * (random() - 0.5)) / parameters);
    const cut = pivotTo(basis, basis.working, { point, headings: identity(parameters), near: 0 });
    if (cut === 'lost') throw illConditioned();
    if (cut === 'optimal') {
      checkLeftOut(problem, basis, keptEqualities.length);
      return { basis, keptEqualities };
    }
    if (!cut.slice(0, -1).some(Boolean)) break;
    cuts.push(withUnitSlope(cut));
    ({ centre, radius } = chebyshevCentre(polyhedronOf(cuts), 1, parameters));
  }
  throw noOptimum(
    direct.status === 'unbounded' ? UNBOUNDED : 'the constraints are infeasible. Loosen b, or move the set',
  );
}
