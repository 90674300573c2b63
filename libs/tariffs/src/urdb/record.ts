import { Refusal } from '@gridhull/contracts';

/** An object of a rate, under the lower-case field names of OpenEI's API, without its empty fields. */
export type Fields = Partial<Record<string, unknown>>;

/** The database's own download names some fields otherwise than the API. */
const API_NAMES = new Map([
  ['ratename', 'name'],
  ['utilityname', 'utility'],
  ['flatdemandunits', 'flatdemandunit'],
  ['demandrateunits', 'demandrateunit'],
  ['demandreactpwrcharge', 'demandreactivepowercharge'],
  ['energykeyvals', 'energyattrs'],
  ['demandkeyvals', 'demandattrs'],
  ['fixedkeyvals', 'fixedattrs'],
]);
const LISTED_RATES = 10;

export function refuse(field: string | undefined, message: string): never {
  throw new Refusal({ field, message });
}

export const isObject = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export function fieldsOf(object: object): Fields {
  const entries = Object.entries(object as Fields)
    .filter(([, value]) => value !== null && value !== '' && !(Array.isArray(value) && value.length === 0))
    .map(([key, value]): [string, unknown] => {
      const name = key
        .toLowerCase()
        .replace(/strux$/, 'structure')
        .replace(/sched$/, 'schedule');
      return [API_NAMES.get(name) ?? name, value];
    });
  return Object.fromEntries(entries);
}

export const textOf = (value: unknown): string => (typeof value === 'string' ? value.trim() : '');

export function numberOf(value: unknown, field: string): number | undefined {
  if (value === undefined) return undefined;
  const number = textOf(value) ? Number(value) : value;
  if (typeof number === 'number' && Number.isFinite(number)) return number;
  return refuse(field, `must be a number, not ${JSON.stringify(value).slice(0, 40)}`);
}

function parsed(bytes: Uint8Array): unknown {
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
  let value: unknown = new TextDecoder(encoding).decode(bytes);
  try {
    while (typeof value === 'string') value = JSON.parse(value);
    return value;
  } catch (error) {
    return refuse(undefined, `not valid JSON (${(error as Error).message}); download the rate as JSON`);
  }
}

/** The file's rate: bare, in a list, inside `items`, or any of these as JSON in a string. `item` counts from 1. */
export function rateIn(bytes: Uint8Array, item?: number): Fields {
  const document = parsed(bytes);
  const content = isObject(document) ? fieldsOf(document) : {};
  if (content.error) refuse(undefined, "this is an error message of OpenEI's, not a rate; download it again");
  const rates = [content.items ?? document].flat().filter(isObject).map(fieldsOf);
  if (
    !rates.some((rate) =>
      Object.keys(rate).some((name) => /structure$|^fixedchargefirstmeter$|^fixedmonthlycharge$/.test(name)),
    )
  )
    refuse(undefined, 'the file holds no URDB rate with an energyratestructure; ask OpenEI for detail=full');
  if (item === undefined && rates.length > 1) {
    const names = rates
      .slice(0, LISTED_RATES)
      .map(({ name }, i) => `${i + 1}: ${JSON.stringify(textOf(name))}`);
    throw new Refusal({
      field: 'item',
      message: `the file holds ${rates.length} rates (${names.join(', ')}${rates.length > names.length ? ', …' : ''}); keep one in the file, or choose one when you import it`,
      choices: rates.map((_, i) => String(i + 1)),
    });
  }
  return rates[(item ?? 1) - 1] ?? refuse('item', `must be from 1 to ${rates.length}`);
}
