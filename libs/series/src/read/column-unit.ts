import { Refusal } from '@gridhull/contracts';
import { parseUnit, type Unit } from '../units';
import { quoted } from './notes';
import type { Row } from './rows';

const USUAL_UNITS = [
  'W',
  'kW',
  'MW',
  'GW',
  'Wh',
  'kWh',
  'MWh',
  'GWh',
  'EUR/kWh',
  'EUR/MWh',
  'ct/kWh',
  'p/kWh',
  '$/kWh',
  '$/MWh',
];

const BRACKETS = /[([（]([^()[\]（）]*)[)\]）]/g;
const PRICE = /(?<![\p{L}€£$¢])([\p{L}€£$¢]+)(?: ?\/ ?|[ _]per[ _]|[ _])([kmg]?wh)(?![\p{L}\d])/iu;
/** Not the size in "PV 5 kW", nor a part of "W/m2" or "g/kWh". */
const POWER_OR_ENERGY =
  /(?<![\p{L}\d/]|\/ |(?:^|[ _])[\d.]+ |per[ _])[kmg]?wh?(?![\p{L}\d]| ?\/|[ _](?:per|m2))/iu;
const SPELLED = /万kWh?|\b(?:kilo|mega|giga)?watt(?:[- ]?hours?|stunden?|s)?\b(?! ?\/| per)/i;
const MONEY_WORD = /price|preis|prijs|prix|precio|cost|tariff? ?\/|(?<![a-z])rate(?![a-z])/i;

/** The unit that a heading states, as in `Load (kW)`, `load_kw` or `price EUR/MWh`, and the heading without it. */
export function splitUnit(heading: string): { unit?: Unit; rest: string } {
  for (const match of [...heading.matchAll(BRACKETS)].reverse()) {
    const unit = parseUnit(match[1]);
    if (unit) return { unit, rest: heading.replace(match[0], ' ') };
  }
  const price = PRICE.exec(heading);
  const priceUnit = price && parseUnit(`${price[1]}/${price[2]}`);
  if (priceUnit) return { unit: priceUnit, rest: heading.replace(PRICE, ' ') };
  const spelled = MONEY_WORD.test(heading) ? null : SPELLED.exec(heading.replaceAll('_', ' '));
  if (spelled) return { unit: parseUnit(spelled[0]), rest: heading };
  const plain = MONEY_WORD.test(heading) ? null : POWER_OR_ENERGY.exec(heading);
  return plain
    ? { unit: parseUnit(plain[0]), rest: heading.replace(POWER_OR_ENERGY, ' ') }
    : { rest: heading };
}

export const speaksOfMoney = (heading: string): boolean => MONEY_WORD.test(heading);

/** The one unit that a file's remarks state. A figure, such as a system's size in kW, says nothing of the values. */
export function unitInRemarks(remarks: Row[]): Unit | undefined {
  const units = remarks.flatMap(({ cells }) =>
    cells.flatMap((cell, column) => {
      const followsFigure = /^[\d.,]+$/.test(cells[column - 1] ?? '');
      const namesFigure = /^[\d.,]+$/.test(cells[column + 1] ?? '') || /[)\]]:?\s*[\d.,]+$/.test(cell);
      const own = parseUnit(cell);
      return (own ? !followsFigure && own : !namesFigure && cell.length < 200 && splitUnit(cell).unit) || [];
    }),
  );
  return new Set(units.map(({ name }) => name)).size === 1 ? units[0] : undefined;
}

export const unitQuestion = (cause: string): Refusal =>
  new Refusal({
    field: 'unit',
    message: `${cause}; give the unit: power (W to GW), energy an interval (Wh to GWh) or a price such as EUR/MWh`,
    choices: USUAL_UNITS,
  });

export function givenUnit(text: string): Unit {
  const unit = parseUnit(text);
  if (!unit) throw unitQuestion(`${quoted(text)} is not a known unit`);
  return unit;
}
