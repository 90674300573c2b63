import { Refusal } from '@gridhull/contracts';
import { counted } from '../../refusals';
import { formatWallClock, midnightOf } from '../../time/local-time';
import { HOUR, MINUTE } from '../../time/zone';
import { lineRefusal, quoted } from '../notes';
import type { Row } from '../rows';
import { type Interval, tabulate } from './channels';
import { notesOf, type RawTable } from './raw-table';

/** A 300 record. NaN is a gap. */
interface MeterDay {
  line: number;
  midnight: number;
  minutes: number;
  values: number[];
  updated: string;
  isEstimate: boolean;
}

/** What the 200 records with one meter, suffix and unit announce. */
interface Stream {
  meter: string;
  label: string;
  days: Map<number, MeterDay>;
}

/** Market time is UTC+10 all year, in every state. */
const MARKET_OFFSET = 10 * HOUR;
const DIRECTIONS: Record<string, string> = { E: ' import', B: ' export' };
const UNITS: Record<string, string> = { WH: 'Wh', KWH: 'kWh', MWH: 'MWh', KW: 'kW', MW: 'MW' };
const QUALITY = /^[AEFNSV]\d*$/;

export const isNem12 = ([first, second]: Row[]): boolean =>
  (first?.cells[0] === '100' && /^NEM1[23]$/i.test(first.cells[1] ?? '')) ||
  (first?.cells[0] === '200' && second?.cells[0] === '300' && /^\d{8}$/.test(second.cells[1] ?? ''));

function readDay({ line, cells }: Row, minutes: number): MeterDay {
  const [, year, month, day] = /^(\d{4})(\d\d)(\d\d)$/.exec(cells[1] ?? '') ?? [];
  const midnight = year ? midnightOf(Number(year), Number(month), Number(day)) - MARKET_OFFSET : NaN;
  if (Number.isNaN(midnight)) throw lineRefusal(line, `${quoted(cells[1] ?? '')} is no date as YYYYMMDD`);
  const flagAt = cells.findIndex((cell) => QUALITY.test(cell));
  const texts = cells.slice(2, flagAt < 0 ? undefined : flagAt);
  if (texts.length !== 1440 / minutes)
    throw lineRefusal(
      line,
      `the day has ${counted(texts.length, 'value')}, but intervals of ${minutes} minutes need ${1440 / minutes}`,
    );
  const bad = texts.find((text) => text && !(/^[-+\d.,eE]+$/.test(text) && Number.isFinite(numberOf(text))));
  if (bad) throw lineRefusal(line, `${quoted(bad)} is not a number; correct it or leave the cell empty`);
  const result = { line, midnight, minutes, values: texts.map(numberOf), updated: '', isEstimate: false };
  if (flagAt < 0) return result;
  applyQuality(result, cells[flagAt], 1, texts.length);
  return { ...result, updated: cells[flagAt + 3] ?? '' };
}

const numberOf = (text: string): number => (text ? Number(text.replace(',', '.')) : NaN);

/** N marks values that are missing, though written as 0; E, S and F mark estimates. */
function applyQuality(day: MeterDay, flag: string, first: number, last: number): void {
  if (flag.startsWith('N')) day.values.fill(NaN, first - 1, last);
  day.isEstimate ||= /^[ESF]/.test(flag);
}

function readStreams(rows: Row[]): { streams: Stream[]; revised: number } {
  const streams = new Map<string, Stream>();
  let stream: Stream | undefined;
  let day: MeterDay | undefined;
  let [minutes, revised] = [0, 0];
  for (const row of rows) {
    const { line, cells } = row;
    if (cells[0] === '200') {
      const [, meter = '', , , suffix = '', , , unit = '', length = ''] = cells;
      minutes = Number(length);
      if (![1, 5, 10, 15, 30, 60].includes(minutes))
        throw lineRefusal(line, `${quoted(length)} is no NEM12 interval length, such as 5, 15 or 30`);
      const label = `${suffix}${DIRECTIONS[suffix[0]] ?? ''} (${UNITS[unit.toUpperCase()] ?? unit})`;
      stream = streams.get(`${meter} ${label}`) ?? { meter, label, days: new Map() };
      streams.set(`${meter} ${label}`, stream);
      day = undefined;
    } else if (cells[0] === '300') {
      if (!stream) throw lineRefusal(line, 'a 300 record comes before the 200 record that names its channel');
      day = readDay(row, minutes);
      const other = stream.days.get(day.midnight);
      if (other && other.values.join() !== day.values.join()) {
        if (other.updated === day.updated)
          throw lineRefusal(
            line,
            `${cells[1]} has other values on line ${other.line}; remove one of the two`,
          );
        revised++;
      }
      if (!other || day.updated > other.updated) stream.days.set(day.midnight, day);
    } else if (cells[0] === '400') {
      if (day) applyQuality(day, cells[3] ?? '', Number(cells[1]), Number(cells[2]));
    } else if (!['100', '500', '900'].includes(cells[0]))
      throw lineRefusal(line, `${quoted(cells[0])} is no NEM12 record; lines start with 100 to 500, or 900`);
  }
  return { streams: [...streams.values()].filter(({ days }) => days.size > 0), revised };
}

/** Energy is summed into longer steps, and power is averaged. */
function intervalsOf(
  { line, midnight, minutes, values }: MeterDay,
  step: number,
  isEnergy: boolean,
): Interval[] {
  const size = step / minutes;
  return Array.from({ length: values.length / size }, (_, index) => {
    const sum = values.slice(index * size, (index + 1) * size).reduce((total, value) => total + value);
    const start = midnight + index * step * MINUTE;
    const value = Number.isNaN(sum) ? '' : String(Number((isEnergy ? sum : sum / size).toPrecision(15)));
    return { line, start, end: start + step * MINUTE, value };
  });
}

/** The Australian meter data format: a 200 record names a channel, and each 300 record after it holds a day. */
export function readNem12(rows: Row[]): RawTable {
  if (rows[0].cells[1]?.toUpperCase() === 'NEM13')
    throw new Refusal({ message: 'the file is NEM13, which has no intervals; ask for NEM12 interval data' });
  const { streams, revised } = readStreams(rows);
  if (streams.length === 0) throw new Refusal({ message: 'the NEM12 file has no 300 records with values' });
  const days = streams.flatMap((stream) => [...stream.days.values()]);
  const lengths = [...new Set(days.map(({ minutes }) => minutes))].sort((a, b) => a - b);
  const step = [1, 5, 10, 15, 30].find((common) => lengths.every((length) => common % length === 0)) ?? 60;
  const estimates = days.filter(({ isEstimate }) => isEstimate);
  const oneMeter = streams.every(({ meter }) => meter === streams[0].meter);
  const channels = streams.map(({ meter, label, days }) => ({
    name: oneMeter ? label : `${meter} ${label}`,
    intervals: [...days.values()].flatMap((day) => intervalsOf(day, step, /h\)$/i.test(label))),
  }));
  const warnings = [
    lengths.length > 1 && `intervals of ${lengths.join(' and ')} minutes are combined into ${step} minutes`,
    revised > 0 && `the latest revision is used for ${counted(revised, 'repeated day')}`,
    estimates.length > 0 &&
      `values are estimated or substituted in ${counted(estimates.length, 'record')}, as on line ${estimates[0].line}`,
  ].filter((warning) => warning !== false);
  return {
    rows: tabulate(channels, (instant) => `${formatWallClock(instant + MARKET_OFFSET)}+10:00`),
    decimal: 'point',
    notes: notesOf({ Format: 'NEM12, in market time (UTC+10)' }, warnings),
  };
}
