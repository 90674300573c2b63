import * as z from 'zod';
import { amount, label } from './fields';
import { POWER_UNITS, type PowerUnit } from './fleet';
import type { ResultBase } from './window';

const generatorSchema = z.strictObject({
  name: label,
  fuelCost: z.string().min(1).max(1000).describe('The cost an hour, as a convex expression in the output v'),
  min: amount.default(0),
  max: amount,
});

export const dispatchTableSchema = z.strictObject({
  kind: z.literal('dispatch-table'),
  unit: z.enum(POWER_UNITS),
  currency: label.optional(),
  generators: z.array(generatorSchema).min(1).max(100),
  maxError: amount.positive().describe("The most by which any generator's output may miss the true optimum"),
  demand: z
    .strictObject({ from: amount, to: amount })
    .optional()
    .describe('All that the fleet can serve by default'),
});
export type DispatchTableStudy = z.input<typeof dispatchTableSchema>;

export interface DispatchTableResult extends ResultBase {
  kind: 'dispatch-table';
  unit: PowerUnit;
  currency?: string;
  generators: string[];
  /** No output is further than this from the optimum. */
  error: number;
  /** Optimal points in rising order of demand. Between two of them, every output follows the straight line. */
  rows: { demand: number; outputs: number[]; marginalCost: number; cost: number }[];
}
