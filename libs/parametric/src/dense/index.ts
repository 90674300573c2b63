/**
 * Small dense problems, solved synchronously. Private to this package. Matrices are lists of rows.
 *
 * - `solveQp({ Q, c, A, b, Aeq?, beq? })` minimises `x'Qx/2 + c'x` over free x with `Ax ≤ b` and `Aeq·x = beq`.
 *   Q is symmetric and positive semidefinite; rows may be dependent or zero. It gives
 *   `{ status, x, value, multipliers, equalityMultipliers, active }`, with `Qx + c + A'μ + Aeq'ν = 0` and μ ≥ 0.
 * - `solveLp` is the same without Q. `chebyshevCentre({ A, b }, maxRadius?)` gives `{ centre, radius }`.
 * - `checkVector`, `checkMatrix` and `convexPart` refuse by field.
 * - `solveLinear(M, rhs)` is undefined for a singular M; `Lu` keeps the factors.
 */
export { dot, identity, multiply, norm, times, transpose, zeros } from './algebra';
export { Dictionary } from './dictionary';
export { difference, Lu, solveLinear } from './lu';
export { checkMatrix, checkVector, convexPart } from './shapes';
export { chebyshevCentre, type DenseQp, type DenseSolution, solveLp, solveQp } from './solve';
