import * as z from 'zod';
import { amount } from './fields';
import {
  explorationFields,
  type LawRegion,
  type Matrix,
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

/** Eqs. (6) and (7) of Narciso and Pistikopoulos, in z = Fθ. The inactive edges are the unit vectors. */
export interface CompactSolution {
  /** The unconstrained minimiser x*. */
  optimizerVertex: number[];
  /** z* = Ax* − b */
  parametricVertex: number[];
  /** V^x: column j leads from x* to the reference point of row j. */
  optimizerEdges: Matrix;
  /** V^{z,a} = A·V^x */
  parametricEdges: Matrix;
}

/** A comparison with direct solves, at evenly spread parameters that have a solution. */
export interface NlpCoverage {
  samples: number;
  /** The share of the samples that lie in a region. */
  covered: number;
  /** The share that lie strictly inside more than one. */
  overlapping: number;
}

/** Always an approximation, which the warnings describe. */
export interface ParametricNlpResult extends ResultBase {
  kind: 'parametric-nlp';
  method: 'compact' | 'basic' | 'refined' | 'maxError';
  /** False where a limit cut the exploration short; a warning then says so. */
  complete: boolean;
  parameterSet: Polyhedron;
  regions: LawRegion[];
  /** The greatest distance between a law and the true optimiser, over all points checked. */
  measuredError: number;
  coverage: NlpCoverage;
  /** Given by the paper's three methods. */
  compact?: CompactSolution;
  /** Given by `basic` and `refined`: the rows, from 0, that the tests of eq. (8) settle. */
  alwaysActive?: number[];
  neverActive?: number[];
}
