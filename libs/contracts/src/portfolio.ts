import * as z from 'zod';
import { label } from './fields';
import { LIMITS } from './limits';
import { gapFillSchema, readOptionsSchema } from './reading';
import { seriesSchema } from './series';
import { comparisonFields, type Planning } from './tariff-comparison';
import type { TimedResult } from './window';

const { load, pv, ...sharedFields } = comparisonFields;

const listedHome = z.strictObject({
  name: label,
  load: seriesSchema,
  pv: seriesSchema.optional(),
  battery: sharedFields.battery.nullable().describe("In place of the study's battery; null for none"),
});

const howToRead = readOptionsSchema.extend({ fill: gapFillSchema.optional() });

const wideFile = howToRead.omit({ column: true }).extend({
  file: z.string().min(1).describe('Each of its columns is the load of one home. Never accepted over HTTP'),
  pvFile: z.string().min(1).optional().describe("A column of the same name is that home's PV"),
});

const manyFiles = z.strictObject({
  files: z
    .union([z.string().min(1), z.array(z.string().min(1)).min(1).max(LIMITS.homes)])
    .describe('A folder, or a list of files, with one home in each. Never accepted over HTTP'),
  load: howToRead.default({}),
  pv: howToRead.optional().describe('Where the files also hold PV: its column, and how to read it'),
});

export const portfolioSchema = z.strictObject({
  kind: z.literal('portfolio'),
  ...sharedFields,
  homes: z.union([z.array(listedHome).min(1).max(LIMITS.homes), wideFile, manyFiles], {
    error: 'must be a list of { name, load }, a wide { "file": … }, or { "files": … }',
  }),
  present: z.int().min(0).default(0).describe('The index of the tariff that the homes are on today'),
});
export type PortfolioStudy = z.input<typeof portfolioSchema>;

export interface Spread {
  least: number;
  p10: number;
  median: number;
  mean: number;
  p90: number;
  most: number;
}

/** The homes' imports less their exports, summed, in kW. */
export interface LoadShape {
  netImport: number[];
  peak: number;
  peakStep: number;
}

export interface PortfolioTariff {
  name: string;
  /** The sum of the bills. */
  revenue: number;
  bills: Spread;
  /** Of each home's bill less its bill under the present tariff. */
  change: Spread;
  /** The numbers of homes that would pay less, and more, than under the present tariff. */
  gain: number;
  lose: number;
  /** The number of homes whose plan is not known to be the cheapest. */
  inexact: number;
  shape: LoadShape;
}

/** A home's bills, in the order of the tariffs. */
export interface HomeBills {
  name: string;
  bills: number[];
}

/** A home that was left out of every figure. */
export interface FailedHome {
  name: string;
  message: string;
}

export interface PortfolioResult extends TimedResult {
  kind: 'portfolio';
  currency?: string;
  planning: Planning;
  present: number;
  tariffs: PortfolioTariff[];
  /** Load less PV, summed: the shape that no battery and no tariff has touched. */
  demand: LoadShape;
  homes: HomeBills[];
  failed: FailedHome[];
}
