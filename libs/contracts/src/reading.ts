import * as z from 'zod';

/** What a file may leave unsaid. The same options serve `gridhull read`, uploads and studies. */
export const readOptionsSchema = z.strictObject({
  column: z.string().optional().describe('The whole name of a column, or a unique part of one'),
  timeZone: z.string().optional().describe('The IANA zone of times that have no offset'),
  unit: z.string().optional().describe('The unit of the values, such as kW, Wh or EUR/MWh'),
  stamps: z.enum(['start', 'end']).optional().describe('Which end of its interval a time marks'),
  dateOrder: z.enum(['dmy', 'mdy', 'ymd']).optional().describe('The order of day, month and year'),
  year: z.int().min(1900).max(2200).optional().describe('The year on which a typical year is placed'),
  cumulative: z.boolean().optional().describe('Whether the values are readings of a meter that counts up'),
  decimal: z.enum(['point', 'comma']).optional().describe('The decimal mark, where 1,234 could be either'),
  sheet: z
    .string()
    .optional()
    .describe('The sheet of a workbook, or the list of a JSON file, that has several'),
});
export type ReadOptions = z.output<typeof readOptionsSchema>;

export const gapFillSchema = z.enum(['zero', 'line', 'previous-day']);
export type GapFill = z.output<typeof gapFillSchema>;

/** The options of `gridhull read` and of an upload, where a fill applies to the whole series. */
export const importOptionsSchema = readOptionsSchema.extend({
  fill: gapFillSchema.optional().describe('How to fill gaps; without it they stay gaps'),
});
export type ImportOptions = z.output<typeof importOptionsSchema>;

/** Steps `from` up to but excluding `to`. */
export type StepRun = [from: number, to: number];

/** Gaps in brief: the steps in all of them, their number, and the earliest few. */
export interface GapSummary {
  steps: number;
  count: number;
  first: StepRun[];
}

/** Values on an even grid. `null` is a gap. */
export interface TimeSeries {
  /** The first interval's start, as an ISO instant. */
  start: string;
  stepMinutes: number;
  /** `kW` for power and energy; for prices the currency's main unit per kWh, such as `EUR/kWh`. */
  unit: string;
  values: (number | null)[];
  lower?: (number | null)[];
  upper?: (number | null)[];
  /** The steps that were gaps in the file, and how they got their values. */
  filled?: { fill: GapFill; runs: StepRun[] };
}

/** A series, with how its file was understood. */
export interface Reading extends TimeSeries {
  column: string;
  /** Every column of the file that could be read as a series. */
  columns: string[];
  /** The zone in which local times were read; absent where the times have offsets. */
  timeZone?: string;
  /** Each decision of the reader, such as `{ topic: 'Dates', finding: 'month/day/year' }`. */
  understood: { topic: string; finding: string }[];
  warnings: string[];
}
