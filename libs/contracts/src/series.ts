import * as z from 'zod';
import { quantity, soundQuantities } from './fields';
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

const seriesForms = [soundQuantities, quantity, z.array(quantity), fileSource, forecastSource] as const;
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

const shareBand = z.strictObject({
  expected: seriesSchema,
  share: z
    .number()
    .min(0)
    .max(1, 'must be at most 1, which is 100%; 0.1 is plus or minus 10%')
    .describe('0.1 is plus or minus 10%'),
});

const measured = z.strictObject({
  measured: z.array(quantity.nullable()).describe('One value a step; null is a gap'),
});
/** What was measured, which may have gaps. */
export const actualsSchema = z.union([...seriesForms, measured], mustBe(SERIES_FORMS));
export type Actuals = z.output<typeof actualsSchema>;

export const FEWEST_HISTORY_DAYS = 7;
export const HISTORY_DEFAULTS = { days: 28, lowerQuantile: 0.1, upperQuantile: 0.9 } as const;

const errorKind = z.enum(['absolute', 'relative']);
export type ErrorKind = z.output<typeof errorKind>;

const history = z.strictObject({
  forecast: actualsSchema.optional().describe('Past forecasts; the file or forecast of expected by default'),
  actual: actualsSchema.describe('A list has one value a step, and ends where the history ends'),
  days: z.int().min(FEWEST_HISTORY_DAYS).max(731).default(HISTORY_DEFAULTS.days),
  until: z
    .string()
    .optional()
    .describe("The local date or time at which the history ends; the window's start by default"),
  lowerQuantile: z
    .number()
    .min(0)
    .max(0.5, 'must be at most 0.5, the median; 0.1 is P10')
    .default(HISTORY_DEFAULTS.lowerQuantile),
  upperQuantile: z
    .number()
    .min(0.5, 'must be at least 0.5, the median; 0.9 is P90')
    .max(1, 'must be at most 1, which is 100%; 0.9 is P90')
    .default(HISTORY_DEFAULTS.upperQuantile),
  errors: errorKind.default('absolute').describe('A relative error is a share of the forecast'),
});
const historyBand = z.strictObject({ expected: seriesSchema, history });
export type HistoryBand = z.output<typeof historyBand>;

export const bandSchema = z.union(
  [...seriesForms, edges, shareBand, historyBand],
  mustBe(
    `{ "lower": …, "upper": … }, { "expected": …, "share": … }, { "expected": …, "history": … }, ${SERIES_FORMS}`,
  ),
);
export type BandInput = z.input<typeof bandSchema>;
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
