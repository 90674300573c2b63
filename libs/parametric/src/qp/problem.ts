import { type Matrix, type ParametricQpStudy, type Polyhedron, Refusal } from '@gridhull/contracts';
import { checkMatrix, checkVector, convexPart, zeros } from '../dense';

/** Minimise `σ·x'Qx/2 + (c + Cθ)'x` subject to `Ax ≤ b + Fθ` and `Aeq·x = beq + Feq·θ`, for θ in `parameterSet`. */
export type ParametricQp = Omit<ParametricQpStudy, 'kind' | 'maxRegions' | 'maxSeconds'>;

/** An affine function of the parameters: a factor for each, and then the constant. */
export type Form = number[];

/** A problem whose data are forms. With σ, they are in p = (σ, θ), and `bounds` are those on σx. */
export interface FormProblem {
  Q: Matrix;
  isDefinite: boolean;
  cost: Form[];
  A: Matrix;
  bounds: Form[];
  Aeq: Matrix;
  targets: Form[];
  /** The parameter set is where none of these is negative. */
  limits: Form[];
  parameters: number;
}

/** The points where no form is negative. */
export const polyhedronOf = (forms: Form[]): Polyhedron => ({
  A: forms.map((form) => form.slice(0, -1).map((factor) => 0 - factor)),
  b: forms.map((form) => form[form.length - 1]),
});

/** Eqs. (13) and (18): dividing by σ makes a form in (σ, θ) one in (1/σ, θ/σ), and back, by exchanging its ends. */
export const exchangeEnds = (form: Form): Form => [form[form.length - 1], ...form.slice(1, -1), form[0]];

function checkSigma({ sigma, F, Feq }: ParametricQp): void {
  if (!sigma) return;
  if (!(sigma.from > 0))
    throw new Refusal({ field: 'sigma.from', message: 'must be above 0, as the laws divide by σ' });
  if (!(sigma.to > sigma.from && sigma.to < Infinity)) {
    throw new Refusal({
      field: 'sigma.to',
      message: 'must be a number above sigma.from. For a fixed σ, multiply Q by it and leave sigma out',
    });
  }
  for (const [field, gain] of Object.entries({ F, Feq })) {
    if (!gain?.some((row) => row.some(Boolean))) continue;
    throw new Refusal({
      field: 'sigma',
      message: `cannot vary together with a parametric right-hand side (${field}), as the regions would not be polyhedral. Leave out sigma or ${field}`,
    });
  }
}

export function checkedProblem(problem: ParametricQp): FormProblem {
  const { Q, c, C, A = [], b = [], F, Aeq = [], beq = [], Feq, parameterSet, sigma } = problem;
  const variables: [number, string] = [Q.length, 'variable (row of Q)'];
  if (!Q.length)
    throw new Refusal({
      field: 'Q',
      message: 'needs a row for each variable. For a linear program, fill it with zeros',
    });
  checkMatrix('Q', Q, variables, variables);
  checkVector('c', c, ...variables);
  checkMatrix('A', A, [A.length, 'constraint'], variables);
  checkVector('b', b, A.length, 'row of A');
  checkMatrix('Aeq', Aeq, [Aeq.length, 'equality'], variables);
  checkVector('beq', beq, Aeq.length, 'row of Aeq');
  const [source, first] =
    Object.entries({ 'parameterSet.A': parameterSet.A, C, F, Feq }).find(([, M]) => M?.length) ?? [];
  const count = first?.[0].length ?? 0;
  const thetas: [number, string] = [count, `parameter (column of ${source})`];
  if (!count && !sigma)
    throw new Refusal({ field: 'parameterSet', message: 'has no parameter. Give its A a column for each' });
  checkMatrix('parameterSet.A', parameterSet.A, [parameterSet.A.length, 'halfspace'], thetas);
  checkVector('parameterSet.b', parameterSet.b, parameterSet.A.length, 'row of parameterSet.A');
  if (C?.length) checkMatrix('C', C, variables, thetas);
  if (F?.length) checkMatrix('F', F, [A.length, 'row of A'], thetas);
  if (Feq?.length) checkMatrix('Feq', Feq, [Aeq.length, 'row of Aeq'], thetas);
  checkSigma(problem);
  const { symmetric, rank } = convexPart('Q', Q);

  const forms = (constants: number[], gain?: Matrix): Form[] =>
    constants.map((constant, i) => [...(sigma ? [0] : []), ...(gain?.[i] ?? zeros(count)), constant]);
  const sides = (constants: number[], gain?: Matrix): Form[] =>
    sigma ? forms(constants).map(exchangeEnds) : forms(constants, gain);
  const sigmaLimits = sigma
    ? [
        [1, ...zeros(count), -sigma.from],
        [-1, ...zeros(count), sigma.to],
      ]
    : [];
  return {
    Q: symmetric,
    isDefinite: rank === Q.length,
    cost: forms(c, C),
    A,
    bounds: sides(b, F),
    Aeq,
    targets: sides(beq, Feq),
    limits: [
      ...sigmaLimits,
      ...forms(
        parameterSet.b,
        parameterSet.A.map((row) => row.map((entry) => 0 - entry)),
      ),
    ],
    parameters: count + (sigma ? 1 : 0),
  };
}

/** The standard problem (15) over the set (19), with the parameters left in the cost. */
export const withoutSigma = (problem: FormProblem): FormProblem => ({
  ...problem,
  cost: problem.cost.map(exchangeEnds),
  bounds: problem.bounds.map(exchangeEnds),
  targets: problem.targets.map(exchangeEnds),
  limits: problem.limits.map(exchangeEnds),
});
