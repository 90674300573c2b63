import * as z from 'zod';
import { quantity } from './fields';
import {
  type AffineLaw,
  explorationFields,
  type LawRegion,
  type Matrix,
  matrixSchema,
  type Polyhedron,
  polyhedronSchema,
  vectorSchema,
} from './matrices';
import type { ResultBase } from './window';

/** Minimise `σ·x'Qx/2 + (c + Cθ)'x` subject to `Ax ≤ b + Fθ` and `Aeq·x = beq + Feq·θ`. */
export const quadraticProgramFields = {
  Q: matrixSchema,
  c: vectorSchema,
  C: matrixSchema.optional(),
  A: matrixSchema.default([]),
  b: vectorSchema.default([]),
  F: matrixSchema.optional(),
  Aeq: matrixSchema.optional(),
  beq: vectorSchema.optional(),
  Feq: matrixSchema.optional(),
};

export const parametricQpSchema = z.strictObject({
  kind: z.literal('parametric-qp'),
  ...quadraticProgramFields,
  parameterSet: polyhedronSchema,
  sigma: z.strictObject({ from: quantity, to: quantity }).optional().describe('Makes σ the first parameter'),
  ...explorationFields,
});
export type ParametricQpStudy = z.input<typeof parametricQpSchema>;

/** In p = (σ, θ) or θ. The solution is `(gain·p + offset)/σ`. */
export interface QpRegion extends LawRegion {
  /** The multipliers of the active rows, in their order, and of the equalities. They are not divided by σ. */
  dual: AffineLaw;
  equalityDual: AffineLaw;
  /**
   * Given where the active rows are dependent and no one dual law was found for the whole region. The pieces tile it,
   * and `dual` and `equalityDual` are then those of the first piece only.
   */
  dualPieces?: (Polyhedron & { dual: AffineLaw; equalityDual: AffineLaw })[];
  /** The optimal value is `(p'·quadratic·p/2 + linear·p + constant)/σ`. */
  value: { quadratic: Matrix; linear: number[]; constant: number };
}

export interface ParametricQpResult extends ResultBase {
  kind: 'parametric-qp';
  /** False where a limit or rounding cut the exploration short; a warning then says so. */
  complete: boolean;
  hasSigma: boolean;
  /** In p. */
  parameterSet: Polyhedron;
  regions: QpRegion[];
}
