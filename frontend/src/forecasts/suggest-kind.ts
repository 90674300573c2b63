import { type ForecastKind, likelyKind, type PreviewReading } from '@gridhull/contracts';
import { largest } from '../format';

/** Outside the polar summer, PV gives next to nothing for at least this share of the time. */
const NIGHT_SHARE = 0.2;
const NAMES_A_LOAD = /load|demand|consum|import|usage|verbr/i;

/** Whether a series that its column does not call a load lies idle as often as PV does. */
export function mayBePv({
  unit,
  column,
  values,
}: Pick<PreviewReading, 'unit' | 'column' | 'values'>): boolean {
  if (unit !== 'kW' || NAMES_A_LOAD.test(column)) return false;
  const known = values.filter((value) => value !== null);
  const idle = largest(known) / 1000;
  return idle > 0 && known.filter((value) => value <= idle).length >= NIGHT_SHARE * known.length;
}

/** By the column's name, or by the file's where the values bear that out. */
export const suggestKind = (reading: PreviewReading, fileName: string): ForecastKind =>
  likelyKind(mayBePv(reading) ? { ...reading, column: `${reading.column} ${fileName}` } : reading);
