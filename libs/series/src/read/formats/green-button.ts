import { Refusal } from '@gridhull/contracts';
import { counted } from '../../refusals';
import { DAY, MINUTE } from '../../time/zone';
import { FILE_LIMITS } from '../limits';
import { lineRefusal, quoted } from '../notes';
import { checkWidth } from '../rows';
import { addTo, type Channel, type Interval, tabulate } from './channels';
import { chooseSheet, notesOf, type RawTable } from './raw-table';
import { visitXml } from './xml';

type Fields = Record<string, string | undefined>;

/** An Atom entry. Links tie a block of intervals to its meter reading, and that to its reading type. */
interface Entry {
  self?: string;
  up?: string;
  related: string[];
  type?: Fields;
  isMeterReading?: boolean;
  intervals: Interval[];
}

const UNITS: Fields = { 72: 'Wh', 38: 'W', 61: 'VA', 63: 'VAr', 71: 'VAh', 73: 'VArh', 169: 'therm' };
const DIRECTIONS: Fields = { 1: 'Delivered', 4: 'Net', 19: 'Received', 20: 'Total' };
const READING_FIELDS = ['start', 'duration', 'value'];
const TYPE_FIELDS = ['uom', 'flowDirection', 'powerOfTenMultiplier', 'intervalLength'];

function intervalOf({ start = '', duration = '', value = '' }: Fields, line: number): Interval {
  if (!/^\d{1,10}$/.test(start) || !/^[1-9]\d{0,8}$/.test(duration))
    throw lineRefusal(line, 'the reading needs a timePeriod with its start and duration in seconds');
  if (!/^([-+]?\d{1,30}(\.\d{1,30})?)?$/.test(value))
    throw lineRefusal(line, `${quoted(value)} is not a number; correct it or remove the reading`);
  return { line, start: Number(start) * 1000, end: (Number(start) + Number(duration)) * 1000, value };
}

async function readEntries(text: string): Promise<Entry[]> {
  const entries: Entry[] = [];
  let entry: Entry = { related: [], intervals: [] };
  let reading: Fields = {};
  let [line, readings] = [1, 0];
  const endEntry = (): void => {
    if (entry.type || entry.isMeterReading || entry.intervals.length > 0) entries.push(entry);
    entry = { related: [], intervals: [] };
  };
  await visitXml(
    [text.replace(/^\s+(?=<\?xml)/, '')],
    {
      open(tag, { rel, href = '' }, at) {
        if (tag === 'entry') endEntry();
        else if (tag === 'link' && (rel === 'self' || rel === 'up')) entry[rel] = href.replace(/\/$/, '');
        else if (tag === 'link' && rel === 'related') entry.related.push(href.replace(/\/$/, ''));
        else if (tag === 'ReadingType') entry.type = {};
        else if (tag === 'MeterReading') entry.isMeterReading = true;
        else if (tag === 'IntervalReading') [reading, line] = [{}, at];
      },
      close(tag, content, parents) {
        const parent = parents.at(-1);
        if (tag === 'IntervalReading') {
          if (++readings > FILE_LIMITS.steps)
            throw lineRefusal(line, `the file has more than ${FILE_LIMITS.steps} readings; split it`);
          entry.intervals.push(intervalOf(reading, line));
        } else if (parent === 'ReadingType' && entry.type && TYPE_FIELDS.includes(tag))
          entry.type[tag] = content.trim();
        else if ((parent === 'IntervalReading' || parent === 'timePeriod') && READING_FIELDS.includes(tag))
          reading[tag] = content.trim();
      },
    },
    (at, cause) => lineRefusal(at, `${cause}; download the file again`),
  );
  endEntry();
  return entries;
}

function findChannels(entries: Entry[]): Channel[] {
  const types = entries.filter(({ type }) => type);
  const typeAt = new Map(types.map((entry) => [entry.self, entry]));
  const meterAt = new Map<string, Entry>();
  const typeOf = new Map<Entry, Entry | undefined>();
  for (const meter of entries.filter(({ isMeterReading }) => isMeterReading)) {
    for (const link of [`${meter.self}/IntervalBlock`, ...meter.related]) meterAt.set(link, meter);
    typeOf.set(meter, meter.related.map((link) => typeAt.get(link)).find(Boolean));
  }
  const blocks = new Map<Entry | undefined, Entry[]>();
  for (const block of entries.filter(({ intervals }) => intervals.length > 0)) {
    const { up = '', self = '' } = block;
    const links = [up, self, self.slice(0, self.lastIndexOf('/'))];
    addTo(blocks, links.map((link) => meterAt.get(link)).find(Boolean), block);
    checkWidth(blocks.size, block.intervals[0].line);
  }
  const typesAgree = new Set(types.map(({ type }) => JSON.stringify(type))).size <= 1;
  const taken = new Map<string, number>();
  return [...blocks].map(([meter, own]) => {
    const { line } = own[0].intervals[0];
    const linked = meter && typeOf.get(meter);
    if (!linked && !typesAgree)
      throw lineRefusal(
        line,
        'no link tells which ReadingType these readings have; download the file as CSV',
      );
    const { uom = '', flowDirection = '', powerOfTenMultiplier: power } = (linked ?? types[0])?.type ?? {};
    if (power && !/^[-+]?\d\d?$/.test(power))
      throw lineRefusal(
        line,
        `the powerOfTenMultiplier of these readings, ${quoted(power)}, is no whole number`,
      );
    const direction = DIRECTIONS[Number(flowDirection)] ?? 'Usage';
    const number = (taken.get(direction) ?? 0) + 1;
    taken.set(direction, number);
    const unit = uom && ` (${UNITS[Number(uom)] ?? `unit code ${uom.slice(0, 10)}`})`;
    const intervals = own.flatMap((block) => block.intervals);
    for (const interval of intervals) interval.value &&= String(Number(`${interval.value}e${power || 0}`));
    return { name: `${direction}${number > 1 ? ` ${number}` : ''}${unit}`, intervals };
  });
}

function lengthName({ intervals: [{ start, end }] }: Channel): string {
  const days = Math.round((end - start) / DAY);
  return days > 0 ? counted(days, 'day') : counted((end - start) / MINUTE, 'minute');
}

/** Green Button's ESPI feed. Channels with one interval length share a table; `wanted` chooses the length. */
export async function readGreenButton(text: string, wanted?: string): Promise<RawTable> {
  const byLength = new Map<string, Channel[]>();
  for (const channel of findChannels(await readEntries(text))) addTo(byLength, lengthName(channel), channel);
  if (byLength.size === 0)
    throw new Refusal({
      message: 'the file is XML without Green Button interval readings; give the data as CSV, xlsx or JSON',
    });
  const tables = [...byLength].map(([name, channels]) => ({ name, channels }));
  const { channels } = chooseSheet(tables, 'interval length', wanted);
  return { rows: tabulate(channels), decimal: 'point', notes: notesOf({ Format: 'Green Button XML' }) };
}
