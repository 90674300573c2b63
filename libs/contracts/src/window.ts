import * as z from 'zod';

export const localTime = z.string().regex(/^\d{4}-\d\d-\d\d([T ]\d\d:\d\d(:00)?)?$/, {
  error: 'must be a local date or time without an offset, such as "2026-01-05" or "2026-01-05T12:00"',
});

export const windowSchema = z.strictObject({
  start: localTime.describe('The first local date or time'),
  end: localTime.describe('The local date or time at which the window ends, excluded'),
  stepMinutes: z.int().positive().describe('The length of a step; it must divide the window'),
  timeZone: z.string().min(1).describe('The IANA zone of the site, such as Europe/Amsterdam'),
});
export type StudyWindow = z.output<typeof windowSchema>;

/** What every result carries. */
export interface ResultBase {
  warnings: string[];
}

/** A result on a time grid: step t starts `t · stepMinutes` after `start`. */
export interface TimedResult extends ResultBase {
  /** An ISO instant. */
  start: string;
  stepMinutes: number;
  timeZone: string;
}
