import * as z from 'zod';
import { amount, label, quantity } from './fields';
import { LIMITS } from './limits';
import { exportPriceSchema, seriesSchema } from './series';

export const WEEKDAYS = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'] as const;

const clockTime = z.string().regex(/^(([01]?\d|2[0-3]):[0-5]\d|24:00)$/, {
  error: ({ input }) => `must be a time from "00:00" to "24:00", not ${JSON.stringify(input)}`,
});

const periodSchema = z.strictObject({
  name: label,
  from: clockTime,
  to: clockTime.describe('Excluded. At or before from, the period wraps past midnight'),
  price: quantity,
  exportPrice: quantity.optional(),
  days: z.array(z.enum(WEEKDAYS)).min(1).optional(),
  months: z.array(z.int().min(1).max(12)).min(1).optional(),
});
export type TariffPeriod = z.output<typeof periodSchema>;

export const tariffSchema = z.strictObject({
  name: label.optional(),
  currency: label.optional(),
  price: seriesSchema.describe('The import price per kWh wherever no period applies'),
  periods: z
    .array(periodSchema)
    .max(LIMITS.periods)
    .default([])
    .describe('In local time; the first match wins'),
  levelSlope: amount.default(0).describe('k: importing at p kW costs price + k·p/2 per kWh'),
  exportPrice: exportPriceSchema.default(0).describe('Per kWh; "import" treats export as negative import'),
});
export type Tariff = z.output<typeof tariffSchema>;
export type TariffInput = z.input<typeof tariffSchema>;
