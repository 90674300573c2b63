import * as z from 'zod';
import { quantity } from './fields';
import { gapFillSchema, readOptionsSchema } from './reading';

const adjustments = {
  scale: quantity.optional().describe('Multiplies the values'),
  add: quantity.optional().describe('Is added after scale'),
  fill: gapFillSchema.optional().describe('How to fill gaps inside the window; without it a gap is refused'),
};

const fileSource = z.strictObject({
  file: z.string().min(1).describe("A path relative to the study's file. Never accepted over HTTP"),
  ...readOptionsSchema.shape,
  ...adjustments,
});
const forecastSource = z.strictObject({
  forecast: z.string().min(1).describe('The id of a stored forecast'),
  ...adjustments,
});
export type FileSource = z.output<typeof fileSource>;
export type ForecastSource = z.output<typeof forecastSource>;

const seriesForms = [quantity, z.array(quantity), fileSource, forecastSource] as const;
const SERIES_FORMS = 'a number, a list with one number a step, { "file": … } or { "forecast": … }';
const mustBe = (forms: string): { error: z.core.$ZodErrorMap } => ({
  error: ({ input }) => `${input === undefined ? 'is required: give' : 'must be'} ${forms}`,
});

export const seriesSchema = z.union(seriesForms, mustBe(SERIES_FORMS));
export type Series = z.output<typeof seriesSchema>;

const edges = z.strictObject({
  lower: seriesSchema,
  upper: seriesSchema,
  expected: seriesSchema.optional().describe('The middle of the band by default'),
});
export const bandSchema = z.union(
  [...seriesForms, edges],
  mustBe(`{ "lower": …, "upper": … }, ${SERIES_FORMS}`),
);
export type Band = z.output<typeof bandSchema>;

export const exportPriceSchema = z.union(
  [...seriesForms, z.literal('import')],
  mustBe(`"import", ${SERIES_FORMS}`),
);

/** The two edges of a hull or of a range. */
export interface Bounds<Edge = number[]> {
  lower: Edge;
  upper: Edge;
}

/** How often actual values fell inside a band. */
export interface Coverage {
  /** The steps that count: those with an actual value, and with either a band of some width or a miss. */
  steps: number;
  inside: number;
  below: number;
  above: number;
  /** One for each step of the window. */
  actual: (number | null)[];
}
