import * as z from 'zod';
import { investmentSchema, type Sizing } from './cost-curve';
import { label } from './fields';
import { type HomeFlows, homeFields } from './home-schedule';
import { LIMITS } from './limits';
import type { Bill, Optimality } from './tariff';
import type { TimedResult } from './window';

/** With the whole window known, one day at a time, or by storing the PV surplus and covering the load. */
export const PLANNINGS = ['foresight', 'daily', 'self-consumption'] as const;
export type Planning = (typeof PLANNINGS)[number];

const { tariff, battery, ...siteFields } = homeFields;

/** The fields that say how tariffs are compared for one home. */
export const comparisonFields = {
  ...siteFields,
  battery: battery.optional(),
  tariffs: z.array(tariff).min(1).max(LIMITS.tariffs),
  planning: z.enum(PLANNINGS).default('foresight').describe('How the battery is run for the bill'),
};

const place = z.int().min(0).describe('A place in tariffs, counted from 0');

const breakEvenSchema = z
  .strictObject({
    tariff: place,
    rival: place,
    parameter: z
      .enum(['price', 'allPrices', 'levelSlope'])
      .default('price')
      .describe("One period's price, an amount added to every import price, or k"),
    period: label.optional().describe('By default the dearest that applies in the window'),
  })
  .refine(({ tariff, rival }) => tariff !== rival, { path: ['rival'], error: 'must be another tariff' })
  .refine(({ parameter, period }) => parameter === 'price' || period === undefined, {
    path: ['period'],
    error: 'goes with the parameter "price" alone; remove it',
  });

export const tariffComparisonSchema = z.strictObject({
  kind: z.literal('tariff-comparison'),
  ...comparisonFields,
  breakEven: breakEvenSchema
    .optional()
    .describe("Searches for the value at which a tariff's bill meets a rival's"),
  bestSize: investmentSchema
    .extend({ tariff: place })
    .optional()
    .describe('Searches for the capacity that gains most under a tariff'),
  includePlans: z
    .boolean()
    .default(false)
    .describe("Whether the result holds each tariff's plan, step by step"),
});
export type TariffComparisonStudy = z.input<typeof tariffComparisonSchema>;

/** A window's totals: kWh, but for `peakImport` in kW. */
export interface HomeTotals {
  bought: number;
  sold: number;
  peakImport: number;
  /** The share of the load that was not bought, from 0 to 1. */
  selfSufficiency: number;
}

export interface TariffOutcome extends Optimality, HomeTotals {
  name: string;
  /** 1 for the lowest bill; equal bills share a rank. */
  rank: number;
  /** All charges, with the battery run as `planning` says. Wear is not part of a bill. */
  bill: number;
  /** `null` where the grid limits cannot be kept without the battery. */
  billWithoutBattery: number | null;
  charges: Bill;
  withoutBattery: (HomeTotals & { charges: Bill }) | null;
  wear: number;
  /** Energy taken out of the store, over its usable size. */
  cycles: number;
  /** By how much each way of running the battery lowers the bill; `null` where it cannot keep the limits. */
  savings: Record<Planning, number | null>;
  plan?: HomeFlows & { pv: number[]; importPrice: number[]; exportPrice: number[] };
}

/** An answer from a few solved points, between which nothing is known. */
interface Sampled {
  sampled: true;
  /** A range over which a cost curve can give the tariff's cost exactly. Absent where it has no formulas. */
  exactRange?: { from: number; to: number };
}

export interface SampledBreakEven extends Sampled, z.output<typeof breakEvenSchema> {
  /** The parameter's value in the study. */
  present: number;
  rivalBill: number;
  /** The first crossing met on the way out from `present`; `null` where the samples show none. */
  at: number | null;
  /** The bill at `at`, less the rival's. It is more than rounding where the bill jumps there. */
  difference: number | null;
  /** In rising order. */
  samples: { at: number; bill: number }[];
}

/** The best of the sizes that were solved. */
export interface SampledSizing extends Sampled, Sizing {
  tariff: number;
  /** In rising order. */
  samples: Omit<Sizing, 'costWithoutBattery' | 'windowsPerYear'>[];
}

export interface TariffComparisonResult extends TimedResult {
  kind: 'tariff-comparison';
  currency?: string;
  steps: number;
  planning: Planning;
  hasBattery: boolean;
  /** In the order of the study's tariffs. */
  tariffs: TariffOutcome[];
  breakEven?: SampledBreakEven;
  sizing?: SampledSizing;
  /** Present with the plans. */
  load?: number[];
}
