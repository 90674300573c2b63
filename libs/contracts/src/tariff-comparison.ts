import * as z from 'zod';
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

export const tariffComparisonSchema = z.strictObject({
  kind: z.literal('tariff-comparison'),
  ...comparisonFields,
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

export interface TariffComparisonResult extends TimedResult {
  kind: 'tariff-comparison';
  currency?: string;
  steps: number;
  planning: Planning;
  hasBattery: boolean;
  /** In the order of the study's tariffs. */
  tariffs: TariffOutcome[];
  /** Present with the plans. */
  load?: number[];
}
