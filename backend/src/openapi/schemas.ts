import {
  batteryChangeSchema,
  fleetChangeSchema,
  FORECAST_KINDS,
  type ForecastSummary,
  forecastChangeSchema,
  gapFillSchema,
  importOptionsSchema,
  type Job,
  newBatterySchema,
  newColumnsSchema,
  newFleetSchema,
  newForecastSchema,
  newForecastsSchema,
  newJobSchema,
  newStudySchema,
  newTariffSchema,
  type PreviewReading,
  type Problem,
  renameSchema,
  type SavedStudySummary,
  seriesSchema,
  sessionSchema,
  signInSchema,
  type StoredBattery,
  type StoredColumns,
  type StoredFleet,
  type StoredTariff,
  studySchema,
  tariffChangeSchema,
  tariffSchema,
} from '@gridhull/contracts';
import * as z from 'zod';
import { fleetOptionsSchema, type FleetPreview } from '../fleets/uploaded-fleet';
import { rateOptionsSchema, type RatePreview } from '../tariffs/uploaded-rate';

// Requests are described by the schemas that validate them. Answers are tied to their types by `satisfies`.
const instant = z.string().meta({ format: 'date-time' });
const file = z.string().meta({ format: 'binary', description: 'A CSV, text, xlsx, JSON or XML file' });
const steps = z.array(z.number().nullable()).describe('One value a step; null is a gap');
const studyKind = z.enum(studySchema.options.map(({ shape }) => shape.kind.value));

const item = { id: z.string(), name: z.string(), createdAt: instant };
const grid = {
  start: instant,
  stepMinutes: z.number(),
  unit: z.string().describe('kW, or a currency per kWh'),
};
const values = { values: steps, lower: steps.optional(), upper: steps.optional() };

const runs = z
  .array(z.tuple([z.number(), z.number()]))
  .describe('Steps from the first up to but excluding the second');
const gaps = z.strictObject({ steps: z.number(), count: z.number(), first: runs });

const forecastSummary = z.strictObject({
  ...item,
  ...grid,
  kind: z.enum(FORECAST_KINDS),
  steps: z.number(),
  missing: z.number().describe('The number of steps without a value'),
  filledSteps: z.number().describe('The number of steps that were filled at upload'),
  hasBand: z.boolean(),
  timeZone: z.string().optional(),
}) satisfies z.ZodType<ForecastSummary>;

const reading = z.strictObject({
  ...grid,
  ...values,
  column: z.string(),
  columns: z.array(z.string()).describe('Every column that could be read as a series'),
  timeZone: z.string().optional(),
  understood: z.array(z.strictObject({ topic: z.string(), finding: z.string() })),
  warnings: z.array(z.string()),
  gaps,
  filledGaps: gaps,
  thinned: z
    .strictObject({ steps: z.number(), stepMinutes: z.number() })
    .optional()
    .describe("The file's own grid, where the values are only the extremes of each run of its steps"),
}) satisfies z.ZodType<PreviewReading>;

const storedTariff = z.strictObject({
  ...item,
  tariff: tariffSchema,
  warnings: z.array(z.string()),
}) satisfies z.ZodType<StoredTariff>;
const storedFleet = newFleetSchema.extend(item) satisfies z.ZodType<StoredFleet>;
const storedBattery = newBatterySchema.extend(item) satisfies z.ZodType<StoredBattery>;
const studySummary = z.strictObject({ ...item, kind: studyKind }) satisfies z.ZodType<SavedStudySummary>;
const result = z
  .looseObject({ kind: studyKind, warnings: z.array(z.string()) })
  .describe('The other fields depend on the kind, and are listed in docs/studies.md');

const problem = z.strictObject({
  title: z.string(),
  status: z.number(),
  detail: z.string(),
  faults: z.array(
    z.strictObject({
      field: z.string().optional().describe('The path of the field, such as battery.capacity'),
      line: z.number().optional().describe('The line of a file, counted from 1'),
      step: z.number().optional().describe('The time step, counted from 0'),
      message: z.string(),
      choices: z.array(z.string()).optional().describe('Values of the field that would settle an ambiguity'),
    }),
  ),
}) satisfies z.ZodType<Problem>;

const job = z.strictObject({
  ...item,
  kind: studyKind,
  state: z.enum(['queued', 'running', 'done', 'failed', 'cancelled']),
  progress: z.number().describe('From 0 to 1'),
  studyId: z.string().optional().describe('The saved study that holds the result, once the job is done'),
  faults: problem.shape.faults.optional().describe('Why the job failed'),
}) satisfies z.ZodType<Job>;

export const API_SCHEMAS = {
  Study: studySchema,
  Series: seriesSchema,
  Tariff: tariffSchema,
  Result: result,
  Problem: problem,
  Health: z.strictObject({ status: z.literal('ok'), version: z.string() }),
  Rename: renameSchema,
  ForecastUpload: z.strictObject({ file, ...newForecastSchema.shape }),
  ForecastsUpload: z.strictObject({
    file,
    ...newForecastsSchema.shape,
    series: z
      .string()
      .describe('A JSON list of { name, kind?, column?, … }, each with any options of its own'),
  }),
  ColumnsUpload: z.strictObject({
    file,
    ...newColumnsSchema.shape,
    columns: z.string().optional().describe('A JSON list of the columns to store; all by default'),
  }),
  StoredColumns: z.strictObject({
    stored: z.array(forecastSummary.extend({ column: z.string(), warnings: z.array(z.string()) })),
    unread: z.array(z.strictObject({ column: z.string(), faults: problem.shape.faults })),
  }) satisfies z.ZodType<StoredColumns>,
  PreviewUpload: z.strictObject({ file, ...importOptionsSchema.shape }),
  ForecastChange: forecastChangeSchema,
  ForecastSummary: forecastSummary,
  Forecast: forecastSummary.extend({
    ...values,
    filled: z.strictObject({ fill: gapFillSchema, runs }).optional(),
  }),
  NewForecast: forecastSummary.extend({ warnings: z.array(z.string()) }),
  ForecastPreview: z.strictObject({ reading: reading.optional(), faults: problem.shape.faults }),
  NewTariff: newTariffSchema,
  TariffChange: tariffChangeSchema,
  StoredTariff: storedTariff,
  RateUpload: z.strictObject({
    file: file.meta({ format: 'binary', description: 'A URDB rate, as JSON' }),
    ...rateOptionsSchema.shape,
  }),
  RatePreview: newTariffSchema
    .partial()
    .extend({ warnings: z.array(z.string()), faults: problem.shape.faults }) satisfies z.ZodType<RatePreview>,
  NewFleet: newFleetSchema,
  FleetChange: fleetChangeSchema,
  StoredFleet: storedFleet,
  FleetUpload: z.strictObject({
    file: file.meta({ format: 'binary', description: 'A fleet as CSV, or a MATPOWER case' }),
    ...fleetOptionsSchema.shape,
  }),
  ImportedFleet: storedFleet.extend({ warnings: z.array(z.string()) }),
  FleetPreview: newFleetSchema.partial().extend({
    warnings: z.array(z.string()),
    faults: problem.shape.faults,
  }) satisfies z.ZodType<FleetPreview>,
  NewBattery: newBatterySchema,
  BatteryChange: batteryChangeSchema,
  StoredBattery: storedBattery,
  NewStudy: newStudySchema,
  SavedStudySummary: studySummary,
  SavedStudy: studySummary.extend({ study: studySchema, result }),
  SignIn: signInSchema,
  Session: sessionSchema,
  NewJob: newJobSchema,
  Job: job,
  Examples: z.strictObject({
    forecasts: z.array(forecastSummary),
    tariffs: z.array(storedTariff),
    fleets: z.array(storedFleet),
    batteries: z.array(storedBattery),
    studies: z.array(studySummary),
  }),
};
export type SchemaName = keyof typeof API_SCHEMAS;

export const schemaPath = (name: string): string => `#/components/schemas/${name}`;

/** Every schema as JSON Schema, by name, with references between them. */
export function jsonSchemas(): Record<string, object> {
  const registry = z.registry<{ id: string }>();
  for (const [id, schema] of Object.entries(API_SCHEMAS)) registry.add(schema, { id });
  const { schemas } = z.toJSONSchema(registry, { io: 'input', uri: schemaPath });
  return Object.fromEntries(Object.entries(schemas).map(([name, { $id, $schema, ...rest }]) => [name, rest]));
}
