/** A function of one argument u: its value, and its first and second derivatives. */
export type Unary = (u: number) => [number, number, number];

const log: Unary = (u) => [Math.log(u), 1 / u, -1 / u ** 2];
const logTo =
  (base: number): Unary =>
  (u) => {
    const scale = Math.log(base);
    return [Math.log(u) / scale, 1 / (u * scale), -1 / (u ** 2 * scale)];
  };

/** uᵏ. A derivative whose coefficient is zero is zero even at u = 0. */
export const power =
  (k: number): Unary =>
  (u) => [u ** k, k === 0 ? 0 : k * u ** (k - 1), k === 0 || k === 1 ? 0 : k * (k - 1) * u ** (k - 2)];

export interface NamedFunction {
  apply: Unary;
  /** Undefined for negative arguments. */
  needsPositive?: boolean;
}

export const EXP: NamedFunction = { apply: (u) => [Math.exp(u), Math.exp(u), Math.exp(u)] };
export const LOG: NamedFunction = { apply: log, needsPositive: true };

/** Only functions with two derivatives: no abs, min or max. */
export const FUNCTIONS = new Map<string, NamedFunction>([
  ['exp', EXP],
  ['log', LOG],
  ['ln', LOG],
  ['log2', { apply: logTo(2), needsPositive: true }],
  ['log10', { apply: logTo(10), needsPositive: true }],
  ['sqrt', { apply: power(0.5), needsPositive: true }],
  ['sin', { apply: (u) => [Math.sin(u), Math.cos(u), -Math.sin(u)] }],
  ['cos', { apply: (u) => [Math.cos(u), -Math.sin(u), -Math.cos(u)] }],
  ['sinh', { apply: (u) => [Math.sinh(u), Math.cosh(u), Math.sinh(u)] }],
  ['cosh', { apply: (u) => [Math.cosh(u), Math.sinh(u), Math.cosh(u)] }],
  ['tanh', { apply: (u) => [Math.tanh(u), Math.cosh(u) ** -2, -2 * Math.tanh(u) * Math.cosh(u) ** -2] }],
  ['atan', { apply: (u) => [Math.atan(u), 1 / (1 + u * u), (-2 * u) / (1 + u * u) ** 2] }],
]);

export const CONSTANTS = new Map([
  ['pi', Math.PI],
  ['e', Math.E],
]);
