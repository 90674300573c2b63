import type { PowerUnit } from '@gridhull/contracts';

export const WATTS: Record<PowerUnit, number> = { W: 1, kW: 1e3, MW: 1e6, GW: 1e9 };

export interface Unit {
  /** As it is usually written, such as `MWh` or `ct/kWh`. */
  name: string;
  measures: 'power' | 'energy' | 'price';
  /** `kW`, or a currency's main unit per kWh. */
  standard: string;
  /** One of this unit is `times / over` kW, kWh or main units per kWh. Dividing keeps 392 W at 0.392 kW. */
  times: number;
  over: number;
}

export const isPriceUnit = (unit: string): boolean => unit.endsWith('/kWh');

/** The main unit of money where a file does not say which currency it is in. */
export const ANY_CURRENCY = 'currency';

/** Signs and words for money, each with its currency and how many of it make the main unit. */
const MONEY: [RegExp, string, number][] = [
  [/^(€|euros?)$/, 'EUR', 1],
  [/^(ct|eurocents?|c€|€ct?)$/, 'EUR', 100],
  [/^£$/, 'GBP', 1],
  [/^(p|pence)$/, 'GBP', 100],
  [/^(yen|円|¥)$/, 'JPY', 1],
  [/^(rp\.?|rappen)$/, 'CHF', 100],
  [/^\$$/, '$', 1],
  [/^(c|¢|cents?|øre|öre)$/, ANY_CURRENCY, 100],
  [/^currency$/, ANY_CURRENCY, 1],
];

let currencyCodes: Set<string> | undefined;

export function parseMoney(text: string): { currency: string; parts: number } | undefined {
  const [, currency, parts] = MONEY.find(([spelling]) => spelling.test(text.toLowerCase())) ?? [];
  if (currency && parts) return { currency, parts };
  const code = text.toUpperCase();
  return (currencyCodes ??= new Set(Intl.supportedValuesOf('currency'))).has(code)
    ? { currency: code, parts: 1 }
    : undefined;
}

const powerUnit = (text: string): PowerUnit | undefined =>
  (Object.keys(WATTS) as PowerUnit[]).find((unit) => unit.toLowerCase() === text.toLowerCase());

/** Reads `kW`, `watt-hours`, `万kW`, `EUR/MWh` or `pence per kWh`, in any letter case. */
export function parseUnit(spelling: string): Unit | undefined {
  const text = spelling
    .normalize('NFKC')
    .trim()
    .replace(
      /(kilo|mega|giga)?watts?([- ]?(?:hours?|stunden?))?$/i,
      (_, prefix = '', hours) => `${prefix.charAt(0)}W${hours ? 'h' : ''}`,
    )
    .replace(/\b([kmg])[ _](w)[ _·.-]?(h?)$/i, '$1$2$3')
    .replace(/(?<=w)[ ·-]h$/i, 'h')
    .replace(/(?<=w)(?:[ _]?(?:ac|dc|el)|平均)$/i, '');
  const myriad = /^万(kWh?)$/i.exec(text);
  const single = myriad && parseUnit(myriad[1]);
  if (single) return { ...single, name: `万${single.name}`, times: 10_000 };
  const [, moneyText, powerText = '', hours] = /^(?:(\S+?)(?: ?\/ ?| per ))?([kmg]?w)(h)?$/i.exec(text) ?? [];
  const power = powerUnit(powerText);
  if (!power) return undefined;
  const name = hours ? `${power}h` : power;
  const [times, over] = power === 'W' ? [1, 1000] : [WATTS[power] / 1000, 1];
  if (!moneyText) return { name, measures: hours ? 'energy' : 'power', standard: 'kW', times, over };
  const money = parseMoney(moneyText);
  if (!money || !hours) return undefined;
  return {
    name: `${moneyText}/${name}`,
    measures: 'price',
    standard: `${money.currency}/kWh`,
    times: over,
    over: times * money.parts,
  };
}

/** Converts a value of one step to `unit.standard`. */
export function toStandard({ measures, times, over }: Unit, stepMinutes: number): (value: number) => number {
  if (measures === 'energy') return (value) => (value * (times * 60)) / (over * stepMinutes);
  return (value) => (value * times) / over;
}
