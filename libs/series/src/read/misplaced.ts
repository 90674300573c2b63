import { Refusal } from '@gridhull/contracts';

/** What a reader was asked to find in a file. */
export type FileContent = 'series' | 'rate' | 'fleet';

const HEAD = 65_536;
/** So many lines that start with a date make a time series. */
const DATED_LINES = 3;

const GIVE: Record<FileContent, string> = {
  series: 'give the data as CSV, xlsx or JSON',
  rate: 'give the rate as JSON from OpenEI',
  fleet: 'give the generators as CSV or a MATPOWER case',
};

const NO_DATA: [signatures: string[], what: string][] = [
  [['%PDF-'], 'a PDF document'],
  [['\x89PNG', '\xff\xd8\xff', 'GIF87a', 'GIF89a', 'II*\0', 'MM\0*'], 'an image'],
  [['SQLite format', 'PAR1\x15'], 'a database or Parquet file'],
  [['{\\rtf'], 'a text document'],
];

const isJsonWith = (key: RegExp) => (text: string) => /^\s*["[{]/.test(text) && key.test(text);

function isFleetTable(text: string): boolean {
  const [header] = text.split(/[\r\n]/, 1);
  return (
    /^"?(name|generator)\b/i.test(header) &&
    /\bp?max\b/i.test(header) &&
    /\bcost\b/i.test(header) &&
    !/\b(time|date)/i.test(header)
  );
}

const isDated = (text: string): boolean =>
  (text.match(/^"?(\d{4}[-/]\d\d?[-/]\d\d?|\d\d?[-/.]\d\d?[-/.]\d{4})/gm)?.length ?? 0) >= DATED_LINES;

/** Only sure signs count: a file that shows none is left to its reader. */
const SIGNS: { content?: FileContent; shows: (text: string) => boolean; message: string }[] = [
  {
    content: 'rate',
    shows: isJsonWith(/"energyratestru(cture|x)\\?"/i),
    message: 'a URDB rate; import it under Tariffs',
  },
  {
    content: 'fleet',
    shows: (text) => /^[ \t]*(function\s+mpc\s*=|mpc\.(gen|bus)\s*=)/m.test(text),
    message: 'a MATPOWER case; import it into a new fleet under Fleets',
  },
  {
    content: 'fleet',
    shows: isFleetTable,
    message: 'a table of generators; import it into a new fleet under Fleets',
  },
  { content: 'series', shows: isDated, message: 'a time series; upload it under Forecasts' },
  {
    shows: isJsonWith(/^\s*\{\s*"kind":\s*"(home-schedule|cost-curve|tariff-comparison|portfolio|dispatch)/),
    message: 'a Gridhull study or its result; run a study with "gridhull run"',
  },
];

/** Refuses a file that is plainly not what is `wanted`, and says where it belongs if that can be told. */
export function refuseMisplaced(bytes: Uint8Array, wanted: FileContent): void {
  const start = String.fromCharCode(...bytes.subarray(0, 16));
  const other = NO_DATA.find(([signatures]) => signatures.some((signature) => start.startsWith(signature)));
  if (other) throw new Refusal({ message: `the file is ${other[1]}; ${GIVE[wanted]}` });
  const text = new TextDecoder().decode(bytes.subarray(0, HEAD));
  if (bytes.length <= HEAD && text.trim() === '')
    throw new Refusal({ message: 'the file is empty; export or download it again' });
  const sign = SIGNS.find(({ shows }) => shows(text));
  if (sign && sign.content !== wanted) throw new Refusal({ message: `the file is ${sign.message}` });
}
