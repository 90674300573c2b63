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
  sheet: z.string().optional().describe('The sheet of a workbook, or the list of a JSON file, that has several'),
});
export type ReadOptions = z.output<typeof readOptionsSchema>;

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
