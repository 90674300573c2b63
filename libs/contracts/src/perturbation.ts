import * as z from 'zod';
import { explorationFields, matrixSchema, vectorSchema } from './matrices';
import type { ResultBase } from './window';

export const perturbationSchema = z.strictObject({
  kind: z.literal('perturbation'),
  Q: matrixSchema.optional().describe('Left out for an LP'),
  c: vectorSchema,
  dc: vectorSchema.optional(),
  A: matrixSchema,
  b: vectorSchema,
  db: vectorSchema.optional(),
  maxSeconds: explorationFields.maxSeconds,
});
export type PerturbationStudy = z.input<typeof perturbationSchema>;

/** Indices from 0, sorted: x can be positive in B, its dual slack in N, and neither in T. */
export interface Tripartition {
  B: number[];
  N: number[];
  T: number[];
}

/** An invariancy interval. `null` is an infinite end. */
export interface PerturbationPiece extends Tripartition {
  from: number | null;
  to: number | null;
  /** The constant, linear and quadratic coefficient of the optimal value in λ. */
  value: [number, number, number];
  shape: 'convex' | 'linear' | 'concave';
}

/** The derivatives are `null` on a side that is outside the domain. */
export interface Transition extends Tripartition {
  at: number;
  value: number;
  leftSlope: number | null;
  rightSlope: number | null;
  leftCurvature: number | null;
  rightCurvature: number | null;
}

export interface PerturbationResult extends ResultBase {
  kind: 'perturbation';
  domain: { from: number | null; to: number | null };
  pieces: PerturbationPiece[];
  transitions: Transition[];
}
