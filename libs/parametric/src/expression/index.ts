import type { Matrix, Polyhedron } from '@gridhull/contracts';
import { Parser } from './parser';
import { domainOf, gradientOf, hessianOf, valuesOf } from './tape';

/** A function with two derivatives. Outside its domain it gives NaN or an infinity. */
export interface SmoothFunction {
  value(x: number[]): number;
  gradient(x: number[]): number[];
  hessian(x: number[]): Matrix;
  /** Halfspaces outside which the function is known to be undefined. */
  domain?: Polyhedron;
}

/** Reads arithmetic without running it as code. Derivatives are exact. A refusal names the character, and no field. */
export function parseExpression(text: string, variableNames: string[]): SmoothFunction {
  const tape = new Parser(text, variableNames).parse();
  const size = variableNames.length;
  return {
    value: (x) => valuesOf(tape, x)[tape.length - 1],
    gradient: (x) => gradientOf(tape, valuesOf(tape, x), size),
    hessian: (x) => hessianOf(tape, valuesOf(tape, x), size),
    domain: domainOf(tape, size),
  };
}
