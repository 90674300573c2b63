import * as z from 'zod';
import { LIMITS } from './limits';
import { explorationFields, matrixSchema, vectorSchema } from './matrices';
import { quadraticProgramFields } from './parametric-qp';
import type { Bounds } from './series';
import type { ResultBase } from './window';

export const intervalQpSchema = z.strictObject({
  kind: z.literal('interval-qp'),
  ...quadraticProgramFields,
  box: z
    .strictObject({ lower: vectorSchema, upper: vectorSchema })
    .describe('The range of the parameter d, which stands for θ'),
  output: z
    .strictObject({ F: matrixSchema, G: matrixSchema.optional(), g: vectorSchema.optional() })
    .optional()
    .describe('The hull is of F·x*(d) + G·d + g; of x* itself by default'),
  signs: z
    .array(z.array(z.literal([-1, 0, 1])).max(LIMITS.matrixSide))
    .max(LIMITS.matrixSide)
    .optional()
    .describe('For each output and parameter, the sign of the derivative, where it is known not to change'),
  ...explorationFields,
});
export type IntervalQpStudy = z.input<typeof intervalQpSchema>;

export type Trend = 'rising' | 'falling' | 'constant' | 'mixed';

export interface IntervalQpResult extends ResultBase {
  kind: 'interval-qp';
  method: 'corners' | 'regions';
  /** False where a limit cut the exploration short. From corners, the hull is as right as the given signs. */
  exact: boolean;
  hull: Bounds;
  /** For each edge of each output, a parameter that reaches it. */
  reachedAt: Bounds<number[][]>;
  /** From regions: how each output moves with each parameter, and whether it is monotone in all of them. */
  trends?: Trend[][];
  monotone?: boolean[];
  /** The number of solves, or of regions. */
  count: number;
}
