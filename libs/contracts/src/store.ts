import * as z from 'zod';
import { type BatteryInput, batterySchema } from './battery';
import { label } from './fields';
import { type GeneratorInput, generatorsSchema, POWER_UNITS, type PowerUnit } from './fleet';
import { type GapSummary, importOptionsSchema, type Reading, type TimeSeries } from './reading';
import type { Fault } from './refusal';
import { type Study, type StudyKind, type StudyResult, studySchema } from './study';
import { type TariffInput, tariffSchema } from './tariff';

export const FORECAST_KINDS = ['load', 'pv', 'price'] as const;
export type ForecastKind = (typeof FORECAST_KINDS)[number];

export const STORE_LIMITS = {
  /** Of an uploaded file or a JSON body. */
  megabytes: 100,
  /** Stored by one upload. */
  series: 20,
  /** Stored from one wide file. One statement holds them all, and SQLite binds at most 32,766 values to it. */
  columns: 2000,
  /** In a preview: a year of quarter hours comes whole. */
  previewValues: 40_000,
} as const;

/** The kinds that a series in this unit can have. */
export const kindsOfUnit = (unit: string): ForecastKind[] => (unit === 'kW' ? ['load', 'pv'] : ['price']);

/** The kind to offer where the user gives none. It only sorts lists: no value depends on it. */
export function likelyKind({ unit, column }: Pick<Reading, 'unit' | 'column'>): ForecastKind {
  const [usual, other = usual] = kindsOfUnit(unit);
  return /(?<![a-z])pv|solar|photovolt|produc|generat|yield/i.test(column) ? other : usual;
}

/** A series is kept in kW or per kWh, so a name that ends in `(Wh)` or `[EUR/MWh]` would mislead. */
export const withoutUnit = (column: string): string =>
  column.replace(/(?<=\S)\s*[([][^()[\]]*Wh?[)\]]$/i, '');

/** A reading of bounded size. Its gaps count the file's own steps, also where it is thinned. */
export interface PreviewReading extends Omit<Reading, 'filled'> {
  gaps: GapSummary;
  filledGaps: GapSummary;
  /** The file's own grid, where `values` holds only the extremes of each run of its steps. */
  thinned?: { steps: number; stepMinutes: number };
}

/** Either a reading, or what keeps the file from being read: open questions and bad cells alike. */
export interface ForecastPreview {
  reading?: PreviewReading;
  faults: Fault[];
}

export interface StoredItem {
  id: string;
  name: string;
  /** An ISO instant. */
  createdAt: string;
}

export interface ForecastSummary extends StoredItem, Pick<TimeSeries, 'start' | 'stepMinutes' | 'unit'> {
  kind: ForecastKind;
  steps: number;
  /** The number of steps without a value. */
  missing: number;
  /** The number of steps that were filled at upload. */
  filledSteps: number;
  hasBand: boolean;
  /** The site's zone, where it is known. */
  timeZone?: string;
}
export type StoredForecast = ForecastSummary & TimeSeries;

/** What became of each column of a wide file. */
export interface StoredColumns {
  stored: (ForecastSummary & { column: string; warnings: string[] })[];
  unread: { column: string; faults: Fault[] }[];
}

export interface StoredTariff extends StoredItem {
  tariff: TariffInput;
  /** What was left out or assumed when it was imported. */
  warnings: string[];
}

export interface NewFleet {
  name: string;
  unit: PowerUnit;
  generators: GeneratorInput[];
}
export type StoredFleet = StoredItem & NewFleet;

export interface NewBattery {
  name: string;
  unit: PowerUnit;
  battery: BatteryInput;
}
export type StoredBattery = StoredItem & NewBattery;

export interface SavedStudySummary extends StoredItem {
  kind: StudyKind;
}
export interface SavedStudy extends SavedStudySummary {
  /** The study as it ran, with every stored forecast replaced by its numbers. */
  study: Study;
  result: StudyResult;
}

export interface LoadedExamples {
  forecasts: ForecastSummary[];
  tariffs: StoredTariff[];
  fleets: StoredFleet[];
  batteries: StoredBattery[];
  studies: SavedStudySummary[];
}

const changesSomething = (change: object): boolean => Object.keys(change).length > 0;
const forecastLabels = z.strictObject({ name: label, kind: z.enum(FORECAST_KINDS).optional() });

export const newForecastSchema = forecastLabels.extend(importOptionsSchema.shape);
export type NewForecast = z.output<typeof newForecastSchema>;
/** The options beside `series` hold for each entry that does not give its own. */
export const newForecastsSchema = importOptionsSchema.extend({
  series: z.array(newForecastSchema).min(1).max(STORE_LIMITS.series),
});
export type NewForecasts = z.output<typeof newForecastsSchema>;
export const newColumnsSchema = importOptionsSchema.omit({ column: true }).extend({
  name: label.optional().describe("Follows the column's own name in the name of each forecast"),
  kind: forecastLabels.shape.kind,
  columns: z.array(z.string().min(1)).min(1).optional(),
});
export type NewColumns = z.output<typeof newColumnsSchema>;
export const forecastChangeSchema = forecastLabels
  .partial()
  .refine(changesSomething, { error: 'give a name, a kind or both' });
export type ForecastChange = z.output<typeof forecastChangeSchema>;

export const renameSchema = z.strictObject({ name: label });
export const newTariffSchema = z.strictObject({ name: label, tariff: tariffSchema });
export type NewTariff = z.output<typeof newTariffSchema>;
export const tariffChangeSchema = newTariffSchema
  .partial()
  .refine(changesSomething, { error: 'give a name, a tariff or both' });
const unit = z.enum(POWER_UNITS).describe('Of the numbers given. Changing it alone converts the stored ones');
export const newFleetSchema = z.strictObject({ name: label, unit, generators: generatorsSchema });
export const fleetChangeSchema = newFleetSchema
  .partial()
  .refine(changesSomething, { error: 'give a name, a unit or generators' });
export const newBatterySchema = z.strictObject({ name: label, unit, battery: batterySchema });
export const batteryChangeSchema = newBatterySchema
  .partial()
  .refine(changesSomething, { error: 'give a name, a unit or a battery' });
export const newStudySchema = z.strictObject({ name: label, study: studySchema });

/** The body of every error answer (RFC 9457). */
export interface Problem {
  title: string;
  status: number;
  detail: string;
  faults: Fault[];
}
