import * as z from 'zod';
import { amount } from './fields';
import {
  explorationFields,
  type LawRegion,
  matrixSchema,
  type Polyhedron,
  polyhedronSchema,
  vectorSchema,
} from './matrices';
import type { ResultBase } from './window';

export const parametricNlpSchema = z.strictObject({
  kind: z.literal('parametric-nlp'),
  objective: z.string().min(1).max(10_000).describe('A convex expression in x1, x2, …'),
  A: matrixSchema,
  b: vectorSchema,
  F: matrixSchema,
  parameterSet: polyhedronSchema,
  method: z.enum(['compact', 'basic', 'refined']).optional(),
  margin: amount.optional().describe('δ, and Δz where it is positive'),
  edgeTolerance: amount.positive().optional().describe('ζ for edges, on the squared distance'),
  partitionTolerance: amount.positive().optional().describe('ζ for partitions, on the squared distance'),
  maxError: amount
    .positive()
    .optional()
    .describe('In place of method: bounds the distance from the true optimiser'),
  ...explorationFields,
});
export type ParametricNlpStudy = z.input<typeof parametricNlpSchema>;

/** Always an approximation, which the warnings describe. */
export interface ParametricNlpResult extends ResultBase {
  kind: 'parametric-nlp';
  complete: boolean;
  parameterSet: Polyhedron;
  regions: LawRegion[];
}
