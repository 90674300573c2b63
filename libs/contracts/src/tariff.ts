import * as z from 'zod';
import { amount, label, quantity } from './fields';
import { LIMITS } from './limits';
import { exportPriceSchema, seriesSchema } from './series';

export const WEEKDAYS = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'] as const;

const clockTime = z.string().regex(/^(([01]?\d|2[0-3]):[0-5]\d|24:00)$/, {
  error: ({ input }) => `must be a time from "00:00" to "24:00", not ${JSON.stringify(input)}`,
});

function isDate(text: string): boolean {
  const date = text.length === 5 ? `2000-${text}` : text;
  return /^\d{4}-\d\d-\d\d$/.test(date) && new Date(date).toJSON()?.startsWith(date) === true;
}

const holiday = z.string().refine(isDate, {
  error: ({ input }) =>
    `must be a date such as "2026-04-06", or "12-25" for every year, not ${JSON.stringify(input)}`,
});

const calendarFields = {
  days: z.array(z.enum(WEEKDAYS)).min(1).optional(),
  months: z.array(z.int().min(1).max(12)).min(1).optional(),
};

const tiersSchema = z
  .array(
    z.strictObject({
      above: amount.positive().describe('The kWh, or for a demand charge the kW, at which the tier starts'),
      surcharge: quantity.describe("The tier's price less the first tier's; negative for a discount"),
    }),
  )
  .max(LIMITS.tiers)
  .refine((tiers) => tiers.every(({ above }, i) => i === 0 || above > tiers[i - 1].above), {
    error: 'must be in rising order of above',
  });
export type Tier = z.output<typeof tiersSchema>[number];

const periodSchema = z.strictObject({
  name: label,
  from: clockTime,
  to: clockTime.describe('Excluded. At or before from, the period wraps past midnight'),
  price: quantity,
  exportPrice: quantity.optional(),
  ...calendarFields,
  tiers: tiersSchema.optional().describe("In place of the tariff's tiers"),
});
export type TariffPeriod = z.output<typeof periodSchema>;

const demandPeriodSchema = z.strictObject({
  name: label.describe('Entries of one name are one charge, on the highest import in any of their hours'),
  price: amount.describe("Per kW of each month's highest import in these hours"),
  from: clockTime.default('00:00'),
  to: clockTime.default('24:00'),
  ...calendarFields,
  tiers: tiersSchema.optional(),
});
export type DemandPeriod = z.output<typeof demandPeriodSchema>;

const fields = {
  name: label.optional(),
  currency: label.optional(),
  price: seriesSchema.describe('The import price per kWh wherever no period applies'),
  periods: z
    .array(periodSchema)
    .max(LIMITS.periods)
    .optional()
    .describe('In local time; the first match wins'),
  holidays: z.array(holiday).max(LIMITS.holidays).optional().describe('Dates that count as Sundays'),
  levelSlope: amount.optional().describe('k: importing at p kW costs price + k·p/2 per kWh'),
  exportPrice: exportPriceSchema
    .optional()
    .describe('Per kWh, 0 by default; "import" treats export as negative import'),
  tiers: tiersSchema.optional().describe('By the running total of imported kWh'),
  tiersPer: z
    .enum(['month', 'day', 'average-day'])
    .optional()
    .describe('When the total starts again; "average-day" is a monthly total with limits times the days'),
  fixedCharge: z.strictObject({ amount: quantity, per: z.enum(['day', 'month', 'year']) }).optional(),
  minimumCharge: z.strictObject({ amount, per: z.enum(['day', 'month', 'year']) }).optional(),
  demandCharge: amount.optional().describe("Per kW of each calendar month's highest import"),
  demandPeriods: z.array(demandPeriodSchema).max(LIMITS.periods).optional(),
  netMetering: z
    .strictObject({ surplusPrice: amount })
    .optional()
    .describe("Exports cancel imports, and the year's surplus is paid at surplusPrice"),
  feedIn: z
    .strictObject({ price: quantity })
    .optional()
    .describe('All PV is sold at this price on a meter of its own'),
};

export const tariffSchema = z.strictObject({
  ...fields,
  periods: fields.periods.default([]),
  levelSlope: fields.levelSlope.default(0),
  exportPrice: fields.exportPrice.default(0),
});
export type Tariff = z.output<typeof tariffSchema>;
export type TariffInput = z.input<typeof tariffSchema>;

const rateFileSchema = z.strictObject({
  file: z.string().min(1).describe('A URDB rate, which the other fields override. Never accepted over HTTP'),
  ...fields,
  price: fields.price.optional(),
});

/** A tariff in a study: written out, or read from a URDB file. */
export const studyTariffSchema = z.union([tariffSchema, rateFileSchema], {
  error: ({ input }) =>
    input === undefined ? 'is required' : 'must be an object with a "price" or a "file"',
});
export type StudyTariff = z.output<typeof studyTariffSchema>;

/** A bill by kind of charge. Credits are negative, and the parts add up to `total`. */
export interface BillParts {
  /** Imports at their prices, with tiers and the level term. */
  energy: number;
  /** Exports, feed-in, and the payment for a year's surplus. */
  credit: number;
  demand: number;
  fixed: number;
  /** What it takes to reach the minimum charge. */
  minimum: number;
  total: number;
}

export interface Bill extends BillParts {
  /** `month` is written as `2026-01`. */
  months: (BillParts & { month: string })[];
}

/** How near to the cheapest a plan is known to be. */
export interface Optimality {
  /** Where false, a warning says why. */
  exact: boolean;
  /** No plan is cheaper by more than this much money; `null` where that is not known. */
  gap: number | null;
}
