import {
  type ForecastKind,
  kindsOfUnit,
  likelyKind,
  LIMITS,
  type NewColumns,
  type NewForecast,
  type NewForecasts,
  Refusal,
  STORE_LIMITS,
  type StoredColumns,
  withoutUnit,
} from '@gridhull/contracts';
import { summariseGaps } from '@gridhull/series';
import type { SeriesReader } from '../series-reader';
import type { NewRow } from '../store/shelf';
import type { ForecastEntity } from './forecast.entity';
import { packSteps } from './packed-steps';

export function checkKind(kind: ForecastKind, unit: string): void {
  const choices = kindsOfUnit(unit);
  if (choices.includes(kind)) return;
  const message = `must be ${choices.join(' or ')} for a series in ${unit}, not ${kind}`;
  throw new Refusal({ field: 'kind', message, choices });
}

export interface ReadRow {
  row: NewRow<ForecastEntity>;
  warnings: string[];
}

export interface ReadColumns {
  read: (ReadRow & { column: string })[];
  unread: StoredColumns['unread'];
}

export async function readRow(
  reader: SeriesReader,
  { name, kind, ...options }: NewForecast,
): Promise<ReadRow> {
  const reading = await reader.read(options);
  const { start, stepMinutes, unit, values, lower, upper, filled, warnings } = reading;
  if (kind) checkKind(kind, unit);
  const band = lower && upper ? [lower, upper] : [];
  const row = {
    name,
    kind: kind ?? likelyKind(reading),
    start,
    stepMinutes,
    unit,
    timeZone: reading.timeZone ?? null,
    steps: values.length,
    missing: values.filter((value) => value === null).length,
    filledSteps: summariseGaps(filled?.runs).steps,
    filled: filled ?? null,
    hasBand: band.length > 0,
    series: Buffer.concat([values, ...band].map(packSteps)),
  };
  return { row, warnings };
}

export async function readRows(
  reader: SeriesReader,
  { series, ...shared }: NewForecasts,
): Promise<ReadRow[]> {
  const rows = [];
  for (const [index, forecast] of series.entries()) {
    try {
      rows.push(await readRow(reader, { ...shared, ...forecast }));
    } catch (error) {
      throw error instanceof Refusal ? error.within(`series.${index}`) : error;
    }
  }
  return rows;
}

/** A column that is refused is listed, and does not stop the rest. */
export async function readColumns(
  reader: SeriesReader,
  { name, kind, columns: wanted, ...options }: NewColumns,
): Promise<ReadColumns> {
  const file = await reader.open(options.sheet);
  const columns = [...new Set(wanted ?? file.columns)];
  if (columns.length > STORE_LIMITS.columns) {
    throw new Refusal({
      field: wanted ? 'columns' : 'file',
      message: `has ${columns.length} columns, and one upload stores at most ${STORE_LIMITS.columns}; split the file`,
    });
  }
  const read = [];
  const unread = [];
  for (const column of new Set([...columns, ...file.passedOver])) {
    const fullName = [withoutUnit(column), name].filter(Boolean).join(', ').slice(0, LIMITS.nameLength);
    try {
      read.push({ column, ...(await readRow(reader, { ...options, column, kind, name: fullName })) });
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      unread.push({ column, faults: error.faults });
    }
  }
  return { read, unread };
}
