import * as z from 'zod';
import { label } from './fields';
import type { TimeSeries } from './reading';
import type { Fault } from './refusal';
import { type Study, type StudyKind, type StudyResult, studySchema } from './study';
import { type TariffInput, tariffSchema } from './tariff';

export const FORECAST_KINDS = ['load', 'pv', 'price'] as const;
export type ForecastKind = (typeof FORECAST_KINDS)[number];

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
  hasBand: boolean;
  /** The site's zone, where it is known. */
  timeZone?: string;
}
export type StoredForecast = ForecastSummary & TimeSeries;

export interface StoredTariff extends StoredItem {
  tariff: TariffInput;
}

export interface SavedStudySummary extends StoredItem {
  kind: StudyKind;
}
export interface SavedStudy extends SavedStudySummary {
  /** The study as it ran, with every stored forecast replaced by its numbers. */
  study: Study;
  result: StudyResult;
}

export const renameSchema = z.strictObject({ name: label });
export const newTariffSchema = z.strictObject({ name: label, tariff: tariffSchema });
export const newStudySchema = z.strictObject({ name: label, study: studySchema });

/** The body of every error answer (RFC 9457). */
export interface Problem {
  title: string;
  status: number;
  detail: string;
  faults: Fault[];
}
