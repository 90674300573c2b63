import * as z from 'zod';
import { amount, label, quantity } from './fields';
import { LIMITS } from './limits';
import { seriesSchema } from './series';
import { localTime } from './window';

export const POWER_UNITS = ['W', 'kW', 'MW', 'GW'] as const;
export type PowerUnit = (typeof POWER_UNITS)[number];

const costPoints = z
  .array(z.strictObject({ output: amount, cost: quantity }))
  .min(1)
  .max(LIMITS.costPoints)
  .refine(
    (points) =>
      points.every(
        ({ output, cost }, i) => i === 0 || (output >= points[i - 1].output && cost >= points[i - 1].cost),
      ),
    {
      error: 'must not fall in output or in cost from one point to the next, or the cost would not be convex',
    },
  );
export type CostPoint = z.output<typeof costPoints>[number];

const outage = z.strictObject({
  from: localTime,
  to: localTime.describe('Excluded'),
  max: amount.default(0).describe('The most output meanwhile; above 0 for a derating'),
});

export const generatorSchema = z
  .strictObject({
    name: label,
    linearCost: quantity
      .optional()
      .describe('At output v the cost an hour is linearCost·v + quadraticCost·v²'),
    quadraticCost: amount.default(0),
    marginalCost: costPoints
      .optional()
      .describe(
        'In place of those two: straight between the points and level beyond them. Repeat an output for a step',
      ),
    fixedCost: quantity.default(0).describe('An hour, in every step in which max is above 0'),
    min: seriesSchema.default(0).describe('Must-run output'),
    max: seriesSchema
      .optional()
      .describe('Where it is 0 the unit is off, and min and rampLimit do not apply'),
    outages: z.array(outage).max(LIMITS.periods).optional(),
    rampLimit: amount.optional().describe('The most change of output an hour'),
  })
  .check(({ value: generator, issues }) => {
    const { linearCost, quadraticCost, marginalCost } = generator;
    const refuse = (field: string, message: string): void => {
      issues.push({ code: 'custom', input: generator, path: [field], message });
    };
    if (linearCost === undefined && !marginalCost)
      refuse('linearCost', 'is required, unless marginalCost is given');
    if (marginalCost && (linearCost !== undefined || quadraticCost > 0)) {
      refuse('marginalCost', 'takes the place of linearCost and quadraticCost; remove one or the other');
    }
  });
export type Generator = z.output<typeof generatorSchema>;
export type GeneratorInput = z.input<typeof generatorSchema>;

export const generatorsSchema = z.array(generatorSchema).min(1).max(LIMITS.generators);
