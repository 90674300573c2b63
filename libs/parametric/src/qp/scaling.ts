import { type Matrix, Refusal } from '@gridhull/contracts';
import { chebyshevCentre, difference, dot, identity, norm, solveLp } from '../dense';
import { type Form, type FormProblem, polyhedronOf } from './problem';

/** A problem in units that give one tolerance the same meaning everywhere. Its limits have unit slope. */
export interface ScaledProblem extends FormProblem {
  /** The least and greatest value of each parameter, which may be infinite. */
  ranges: [number, number][];
  /** What one scaled unit is worth: of each variable, of each row's multiplier, and of each equality's. */
  units: { variables: number[]; multipliers: number[]; equalities: number[] };
  /** A form in the scaled parameters, times `unit`, as one in the original parameters. */
  restore(form: ArrayLike<number>, unit: number): Form;
}

/** Scaling by a power of two does not round. */
const nearUnit = (size: number): number => (size > 0 ? 2 ** Math.round(Math.log2(size)) : 1);
const largest = (M: Matrix): number => M.reduce((most, row) => Math.max(most, ...row.map(Math.abs)), 0);
const divided = (row: number[], by: number): number[] => row.map((entry) => entry / by);

export const withUnitSlope = (form: Form): Form => divided(form, norm(form.slice(0, -1)) || 1);

function rangesOf({ limits, parameters }: FormProblem): [number, number][] {
  const set = polyhedronOf(limits);
  return identity(parameters).map((axis) => {
    const [least, most] = [1, -1].map((sign) => sign * solveLp({ ...set, c: divided(axis, sign) }).value);
    if (least === Infinity)
      throw new Refusal({
        field: 'parameterSet',
        message: 'is empty: no point meets all its rows. They read A·θ ≤ b',
      });
    return [least, most];
  });
}

/** The typical change of a parameter that matters beside the constants, kept within reach of its range. */
function parameterUnit(forms: Form[], k: number, width: number): number {
  const ratios = forms
    .map((form) => Math.abs(form[form.length - 1] / form[k]))
    .filter((ratio) => ratio > 0 && ratio < Infinity);
  const typical = ratios.sort((a, b) => a - b)[(ratios.length - 1) >> 1] ?? 1;
  return nearUnit(width < Infinity ? Math.min(width, Math.max(typical, width * 1e-6)) : typical);
}

function variableUnits({ Q, A, Aeq, isDefinite }: FormProblem): number[] {
  if (isDefinite) return Q.map((row, j) => 1 / nearUnit(Math.sqrt(row[j])));
  const coupling = [...A, ...Aeq]
    .filter((row) => row.filter(Boolean).length > 1)
    .map((row) => divided(row, norm(row)));
  return Q.map((_, j) => 1 / nearUnit(Math.max(0, ...coupling.map((row) => Math.abs(row[j])))));
}

export function scaled(problem: FormProblem): ScaledProblem {
  const { parameters } = problem;
  const ranges = rangesOf(problem);
  const origin = ranges.map(([least, most]) => Math.min(most, Math.max(least, 0)));
  const data = [...problem.cost, ...problem.bounds, ...problem.targets];
  const steps = ranges.map(([least, most], k) => parameterUnit(data, k, most - least));
  const moved = (form: Form, by: number): Form =>
    divided(
      [...steps.map((step, k) => form[k] * step), difference(form[parameters], -dot(origin, form))],
      by,
    );

  const limits = problem.limits.map((form) => withUnitSlope(moved(form, 1)));
  if (chebyshevCentre(polyhedronOf(limits), 1, parameters).radius < 1e-7) {
    throw new Refusal({
      field: 'parameterSet',
      message:
        'is flat: it has no interior. Widen it, or move a parameter that is fixed or follows from others into c and b',
    });
  }

  const variables = variableUnits(problem);
  const inUnits = (row: number[]): number[] => row.map((entry, j) => entry * variables[j]);
  const Q = problem.Q.map((row, i) => divided(inUnits(row), 1 / variables[i]));
  const cost = problem.cost.map((form, i) => moved(form, 1 / variables[i]));
  const objective = nearUnit(largest(Q) || largest(cost));
  const [lengths, equalityLengths] = [problem.A, problem.Aeq].map((M) =>
    M.map((row) => nearUnit(norm(inUnits(row)))),
  );
  return {
    ...problem,
    Q: Q.map((row) => divided(row, objective)),
    cost: cost.map((form) => divided(form, objective)),
    A: problem.A.map((row, i) => divided(inUnits(row), lengths[i])),
    bounds: problem.bounds.map((form, i) => moved(form, lengths[i])),
    Aeq: problem.Aeq.map((row, i) => divided(inUnits(row), equalityLengths[i])),
    targets: problem.targets.map((form, i) => moved(form, equalityLengths[i])),
    limits,
    ranges: ranges.map(([least, most], k) => [(least - origin[k]) / steps[k], (most - origin[k]) / steps[k]]),
    units: {
      variables,
      multipliers: lengths.map((length) => objective / length),
      equalities: equalityLengths.map((length) => objective / length),
    },
    restore(form, unit) {
      const restored = steps.map((step, k) => (form[k] * unit) / step + 0);
      restored.push(difference(form[parameters] * unit, dot(origin, restored)) + 0);
      return restored;
    },
  };
}
