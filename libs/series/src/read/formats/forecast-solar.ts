import { formatInstant, formatWallClock, instantOf, wallClockAt } from '../../time/local-time';
import { DAY, isTimeZone, MINUTE } from '../../time/zone';
import { lineRefusal, quoted } from '../notes';
import type { Row } from '../rows';
import { type Branch, isBranch, type Json, member } from './json-tree';
import { notesOf, type RawTable } from './raw-table';

interface Point {
  line: number;
  /** An instant, or the wall clock where neither the time nor the file tells the zone. */
  time: number;
  offset?: number;
  wattHours: number;
}

const TIME = /^((?:19|20)\d\d-\d\d-\d\d)[T ](\d\d:\d\d:\d\d)(Z|[+-]\d\d:\d\d)?$/;
const LONGEST = 400 * DAY;

function readPoints({ keys = [], values, lines }: Branch, timeZone?: string): Point[] {
  const points = keys.map((key, at): Point => {
    const [line, wattHours] = [lines[at], values[at]];
    const [, date, clock, zone] = TIME.exec(key) ?? [];
    const wallClock = date ? Date.parse(`${date}T${clock}Z`) : NaN;
    let time = zone ? Date.parse(`${date}T${clock}${zone}`) : wallClock;
    if (/^\d{10}(\d{3})?$/.test(key)) time = Number(key.padEnd(13, '0'));
    if (Number.isNaN(time)) throw lineRefusal(line, `${quoted(key)} is no time such as 2026-01-05 12:00:00`);
    if (typeof wattHours !== 'number') throw lineRefusal(line, `the value at ${key} is not a number`);
    if (!timeZone) return { line, time, wattHours, offset: zone ? wallClock - time : date ? undefined : 0 };
    if (date && !zone) time = instantOf(wallClock, timeZone);
    return { line, time, wattHours, offset: wallClockAt(time, timeZone) - time };
  });
  return points.sort((a, b) => a.time - b.time);
}

const localDay = ({ time, offset = 0 }: Point): number => Math.floor((time + offset) / DAY);

/** `watt_hours` counts up from each sunrise. */
const differences = (points: Point[]): Point[] =>
  points.map((point, at) => {
    const before = at > 0 && points[at - 1].wattHours <= point.wattHours ? points[at - 1].wattHours : 0;
    return { ...point, wattHours: point.wattHours - before };
  });

/** The usual distance between points, and a point on that grid. */
function findGrid(points: Point[]): { step: number; anchor: number } {
  const [best] = [60, 30, 15]
    .map((minutes) => minutes * MINUTE)
    .map((step) => ({ step, on: points.filter(({ time }, at) => points[at + 1]?.time - time === step) }))
    .sort((a, b) => b.on.length - a.on.length);
  return { step: best.step, anchor: best.on[best.on.length >> 1]?.time ?? 0 };
}

/**
 * Forecast.Solar gives the energy up to each time, with extra times at sunrise and sunset and none at night.
 * Each amount goes to the step in which it ends, and the rest of each day is 0.
 */
export function readForecastSolar(root: Json): RawTable | undefined {
  const result = member(root, 'result') ?? root;
  const periods = member(result, 'watt_hours_period');
  const energy = periods ?? member(result, 'watt_hours');
  if (!isBranch(energy) || !energy.keys?.length) return undefined;
  const zone = member(member(member(root, 'message'), 'info'), 'timezone');
  const read = readPoints(energy, typeof zone === 'string' && isTimeZone(zone) ? zone : undefined);
  const points = periods ? read : differences(read);
  const [first, last] = [points[0], points[points.length - 1]];
  if (last.time - first.time > LONGEST)
    throw lineRefusal(last.line, `the forecast spans more than ${LONGEST / DAY} days; check its dates`);

  const { step, anchor } = findGrid(points);
  const stepEnding = (time: number): number => Math.ceil((time - anchor) / step);
  const sums = new Map<number, Point>();
  for (const point of points) {
    const index = stepEnding(point.time);
    sums.set(index, { ...point, wattHours: point.wattHours + (sums.get(index)?.wattHours ?? 0) });
  }
  const from = Math.min(stepEnding(localDay(first) * DAY - (first.offset ?? 0)) + 1, stepEnding(first.time));
  const to = stepEnding((localDay(last) + 1) * DAY - (last.offset ?? 0));
  const days = new Set(points.map(localDay));
  const formatTime = first.offset === undefined ? formatWallClock : formatInstant;
  const rows: Row[] = [{ line: first.line, cells: ['period end', 'PV (Wh)'] }];
  let latest = first;
  for (let index = from; index <= to; index++) {
    const [sum, end] = [sums.get(index), anchor + index * step];
    latest = sum ?? latest;
    if (sum || days.has(localDay({ ...latest, time: end - step })))
      rows.push({ line: latest.line, cells: [formatTime(end), String(sum?.wattHours ?? 0)] });
  }
  return {
    rows,
    decimal: 'point',
    implied: { stamps: 'end' },
    notes: notesOf({ Format: 'Forecast.Solar: energy summed into even steps over whole days, 0 at night' }),
  };
}
