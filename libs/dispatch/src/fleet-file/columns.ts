import { POWER_UNITS, type PowerUnit } from '@gridhull/contracts';
import { lineRefusal, parseMoney, quoted, type Row, WATTS } from '@gridhull/series';

/** The headings of each field, without case, spaces, punctuation or unit. Of two in one file, the earlier counts. */
const HEADINGS = {
  name: 'name generatorname unitname genuid generator gen plantname plant station unitid generatorid unit id',
  min: 'min pmin minimum minoutput minimumoutput leastoutput minpower minimumpower mincapacity minload minimumload mingen mingeneration mustrun minstablelevel',
  max: 'max pmax maximum maxoutput maximumoutput mostoutput maxpower maximumpower maxcapacity maxgen maxgeneration capacity pnom installedcapacity ratedpower',
  linearCost: 'linearcost costlinear linear c1 marginalcost variablecost srmc cost price',
  quadraticCost: 'quadraticcost costquadratic quadratic c2 marginalcostquadratic',
  fixedCost: 'fixedcost noloadcost noload constantcost c0 standbycost',
  rampLimit: 'ramplimit ramprate ramp maxramp',
  marginalCost: 'marginalcostpoints costpoints marginalcostcurve',
  outages: 'outages deratings',
  status: 'status inservice active',
};
export type Field = keyof typeof HEADINGS;

export interface Column {
  index: number;
  heading: string;
  /** Takes a power in this column to the wanted unit; undefined where the heading states none. */
  power?: number;
  /** Takes cents to whole money, and a ramp a minute to one an hour. */
  factor: number;
  currency?: string;
}
export type Columns = Partial<Record<Field, Column>>;

/** `Pmax (MW)`, `cost [$/MWh]`, `ramp_mw_per_min` and `Cost EUR/MWh` as a key and a unit. */
function split(heading: string): { key: string; unit: string } {
  const text = heading.slice(0, 200).replaceAll('_', ' ').replace(/ per /gi, '/');
  const at = text.search(
    /[([%]|(?<= )(?:[kmg]?w|usd|eur|gbp|jpy|aud|cad|chf|ct)(?![a-z])|[$€£¥]|(?<= )[a-z]+\/|\//i,
  );
  const [name, unit] = at < 0 ? [text, ''] : [text.slice(0, at), text.slice(at)];
  return {
    key: name.toLowerCase().replace(/ in\s*$|[^a-z\d]/g, ''),
    unit: unit
      .replace(/[()[\]]/g, '')
      .trim()
      .replace(/\s*\/\s*/g, '/'),
  };
}

export const hasKnownHeadings = ({ cells }: Row): boolean =>
  cells.filter((cell) => Object.values(HEADINGS).some((keys) => keys.split(' ').includes(split(cell).key)))
    .length > 1;

const POWER = '(?<power>[kmg]?w)';
const MONEY = '(?<money>[^/ ]*)[/ ]';
const HOUR = '(?:h|hr|hour)';
const UNITS: Partial<Record<Field, [pattern: string, example: string]>> = {
  min: [POWER, 'MW'],
  max: [POWER, 'MW'],
  outages: [POWER, 'MW'],
  rampLimit: [`${POWER}[/ ](?:${HOUR}|(?<minutes>\\d*) ?min(?:ute)?)`, 'MW/h or MW/min'],
  linearCost: [`${MONEY}${POWER}h`, 'EUR/MWh'],
  quadraticCost: [`${MONEY}${POWER}h?(?:\\^?2|²)(?:[/ ·*]?h)?`, 'EUR/MW²h'],
  fixedCost: [`${MONEY}${HOUR}`, 'EUR/h'],
  marginalCost: [`${POWER}:${MONEY}\\k<power>h`, 'MW:EUR/MWh'],
};

function columnOf(field: Field, { line, cells }: Row, index: number, wanted: PowerUnit): Column {
  const heading = cells[index];
  const { unit } = split(heading);
  const [pattern, example] = UNITS[field] ?? [];
  if (!unit || !pattern) return { index, heading, factor: 1 };
  const parts: Partial<Record<string, string>> | undefined = new RegExp(`^${pattern}$`, 'i').exec(
    unit,
  )?.groups;
  const isNamed = parts?.money && parts.money !== 'currency';
  const money = isNamed ? parseMoney(parts.money ?? '') : undefined;
  if (!parts || (isNamed && !money))
    throw lineRefusal(line, `the unit of ${quoted(heading)} is not understood; use one such as ${example}`);
  const own = POWER_UNITS.find((name) => name.toLowerCase() === parts.power?.toLowerCase());
  const spans = parts.minutes === undefined ? 1 : 60 / Number(parts.minutes || 1);
  return {
    index,
    heading,
    power: own && WATTS[own] / WATTS[wanted],
    factor: spans / (money?.parts ?? 1),
    currency: money?.currency,
  };
}

export function findColumns(header: Row, unit: PowerUnit): Columns {
  const keys = header.cells.map((cell) => split(cell).key);
  const columns: Columns = {};
  for (const [field, headings] of Object.entries(HEADINGS) as [Field, string][]) {
    const key = headings.split(' ').find((heading) => keys.includes(heading));
    if (key === undefined) continue;
    const index = keys.indexOf(key);
    if (keys.lastIndexOf(key) > index)
      throw lineRefusal(header.line, `${quoted(header.cells[index])} heads two columns; remove one`);
    columns[field] = columnOf(field, header, index, unit);
  }
  if (keys.includes('a') && keys.includes('b'))
    throw lineRefusal(
      header.line,
      'books differ on which of a, b and c is which; name them "quadratic cost", "linear cost" and "fixed cost"',
    );
  if (!columns.linearCost && !columns.marginalCost)
    throw lineRefusal(header.line, 'no column gives a cost; head one "marginal cost" or "linear cost"');
  return columns;
}
