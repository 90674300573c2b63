import type { Tier } from '@gridhull/contracts';
import { type Fields, fieldsOf, isObject, numberOf, refuse, textOf } from './record';

/** What one period of a rate structure charges. */
export interface PeriodRate {
  price: number;
  tiers: Tier[];
  /** The units in which the tiers' limits are given. */
  limitUnits: string[];
  sell?: number;
}

/** Drops the binary noise of a sum of decimals. */
const tidy = (value: number): number => Number(value.toFixed(12));

function rowsOf(period: unknown, field: string): Fields[] {
  const wrapped = isObject(period) && Object.entries(period).find(([name]) => /tiers$/i.test(name));
  const rows: unknown = wrapped ? wrapped[1] : (period ?? []);
  if (!Array.isArray(rows) || !rows.every(isObject))
    refuse(field, 'must be a list of tiers, each with a rate');
  return rows.map(fieldsOf);
}

/** The rates of a period, counted from 0, or `undefined` where the structure has none. */
export function periodRate(
  rate: Fields,
  structure: string,
  period: number,
  warnings: string[],
): PeriodRate | undefined {
  const periods = rate[structure];
  if (!Array.isArray(periods)) refuse(structure, 'must be a list of periods');
  const field = `${structure}.${period}`;
  const rows = rowsOf(periods[period], field).map((row, tier) => {
    const [base, adj, max, sell] = ['rate', 'adj', 'max', 'sell'].map((name) =>
      numberOf(row[name], `${field}.${tier}.${name}`),
    );
    return {
      isPriced: (base ?? adj ?? sell) !== undefined,
      price: adj ? tidy((base ?? 0) + adj) : (base ?? 0),
      max,
      sell,
      unit: textOf(row.unit),
    };
  });
  if (!rows.some(({ isPriced }) => isPriced)) return undefined;
  const [{ price, sell, unit }] = rows;
  const tiers = rows.slice(1).map((row, below): Tier => {
    const above = rows[below].max;
    const floor = rows[below - 1]?.max ?? 0;
    if (above === undefined || above <= floor)
      refuse(
        `${field}.${below}.max`,
        `must be above ${floor}, as another tier follows and limits are cumulative`,
      );
    if (!row.isPriced) warnings.push(`${field}.${below + 1} has no rate, and is billed at 0.`);
    return { above, surcharge: tidy(row.price - price) };
  });
  const last = rows[rows.length - 1].max;
  if (last && last < 1e7)
    warnings.push(`The last tier of ${field} ends at ${last}; its price is used beyond that too.`);
  if (rows.some((row) => row.sell !== undefined && row.sell !== sell))
    warnings.push(`Sell rates by tier are not modelled: ${field} pays its first tier's for all export.`);
  return { price, sell, tiers, limitUnits: rows.slice(0, -1).map((row) => row.unit || unit || 'kWh') };
}
