import type { Matrix, Polyhedron } from '@gridhull/contracts';
import type { NamedFunction } from './operations';

/** One operation of an expression. `left` and `right` are the places of earlier steps on the tape. */
export type Step =
  | { type: 'constant'; value: number }
  | { type: 'variable'; index: number }
  | { type: 'sum' | 'product'; left: number; right: number }
  | ({ type: 'call'; left: number } & NamedFunction);

/** The last step is the result. */
export type Tape = Step[];

export function valuesOf(tape: Tape, x: number[]): number[] {
  const values: number[] = [];
  for (const step of tape) {
    if (step.type === 'constant') values.push(step.value);
    else if (step.type === 'variable') values.push(x[step.index]);
    else if (step.type === 'call') values.push(step.apply(values[step.left])[0]);
    else if (step.type === 'sum') values.push(values[step.left] + values[step.right]);
    else values.push(values[step.left] * values[step.right]);
  }
  return values;
}

/** The derivative of step `of` by every step, in one backward pass. */
function adjointsOf(tape: Tape, values: number[], of: number): number[] {
  const adjoints = new Array<number>(of + 1).fill(0);
  adjoints[of] = 1;
  for (let at = of; at >= 0; at--) {
    const step = tape[at];
    if (adjoints[at] === 0 || step.type === 'constant' || step.type === 'variable') continue;
    if (step.type === 'call') adjoints[step.left] += adjoints[at] * step.apply(values[step.left])[1];
    else {
      adjoints[step.left] += adjoints[at] * (step.type === 'sum' ? 1 : values[step.right]);
      adjoints[step.right] += adjoints[at] * (step.type === 'sum' ? 1 : values[step.left]);
    }
  }
  return adjoints;
}

export function gradientOf(tape: Tape, values: number[], size: number, of = tape.length - 1): number[] {
  const gradient = new Array<number>(size).fill(0);
  adjointsOf(tape, values, of).forEach((adjoint, at) => {
    const step = tape[at];
    if (step.type === 'variable') gradient[step.index] += adjoint;
  });
  return gradient;
}

/** Each step adds its adjoint times its own curvature: φ″·∇u∇u' for φ(u), and ∇u∇v' + ∇v∇u' for u·v. */
export function hessianOf(tape: Tape, values: number[], size: number): Matrix {
  const hessian = Array.from({ length: size }, () => new Array<number>(size).fill(0));
  const addBothWays = (weight: number, u: number[], v: number[]): void => {
    for (let i = 0; i < size; i++) {
      for (let j = 0; u[i] !== 0 && j < size; j++) {
        if (v[j] === 0) continue;
        hessian[i][j] += weight * u[i] * v[j];
        hessian[j][i] += weight * u[i] * v[j];
      }
    }
  };
  adjointsOf(tape, values, tape.length - 1).forEach((adjoint, at) => {
    const step = tape[at];
    if (adjoint === 0) return;
    if (step.type === 'call') {
      const inner = gradientOf(tape, values, size, step.left);
      addBothWays((adjoint * step.apply(values[step.left])[2]) / 2, inner, inner);
    } else if (step.type === 'product' && ![step.left, step.right].some((i) => tape[i].type === 'constant')) {
      addBothWays(
        adjoint,
        gradientOf(tape, values, size, step.left),
        gradientOf(tape, values, size, step.right),
      );
    }
  });
  return hessian;
}

/** `u ≥ 0` for each affine argument u of a logarithm, a root or a fractional power. */
export function domainOf(tape: Tape, size: number): Polyhedron {
  const atZero = valuesOf(tape, new Array<number>(size).fill(0));
  const degrees: number[] = [];
  const domain: Polyhedron = { A: [], b: [] };
  for (const step of tape) {
    if (step.type === 'constant') degrees.push(0);
    else if (step.type === 'variable') degrees.push(1);
    else if (step.type === 'call') {
      degrees.push(Infinity);
      if (!step.needsPositive || degrees[step.left] !== 1) continue;
      domain.A.push(gradientOf(tape, atZero, size, step.left).map((entry) => 0 - entry));
      domain.b.push(atZero[step.left]);
    } else if (step.type === 'sum') degrees.push(Math.max(degrees[step.left], degrees[step.right]));
    else degrees.push(degrees[step.left] + degrees[step.right]);
  }
  return domain;
}
