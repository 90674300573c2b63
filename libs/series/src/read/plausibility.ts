import { figure } from '@gridhull/contracts';
import type { Unit } from '../units';

/** A home's mean power and its peak lie between these, in kW. */
const HOME = { leastPeak: 0.02, mostMean: 100 };
/** Mean prices per kWh, in currencies of about a euro's worth. */
const PRICE = { least: 0.001, most: 5, currencies: /^(EUR|GBP|USD|CHF|AUD|CAD|NZD|\$)\// };

/** A warning where values in kW or per kWh look wrong by a factor of 1,000. Megawatts are not a home's. */
export function doubtScale(values: (number | null)[], unit: Unit): string | undefined {
  let [sum, count, peak] = [0, 0, 0];
  for (const value of values) {
    if (value === null) continue;
    sum += Math.abs(value);
    peak = Math.max(peak, Math.abs(value));
    count++;
  }
  const mean = sum / count;
  const advice = (size: string): string =>
    `the values may be 1,000 times too ${size}, so check that the unit is ${unit.name}`;
  if (peak === 0) return undefined;
  if (unit.measures === 'price') {
    if (!PRICE.currencies.test(unit.standard) || (mean >= PRICE.least && mean <= PRICE.most))
      return undefined;
    return `the mean price is ${figure(mean)} ${unit.standard}; ${advice(mean > PRICE.most ? 'large' : 'small')}`;
  }
  if (unit.times > 1) return undefined;
  if (mean > HOME.mostMean) return `the mean power is ${figure(mean)} kW; for a home ${advice('large')}`;
  return peak < HOME.leastPeak
    ? `the highest power is ${figure(peak)} kW; for a home ${advice('small')}`
    : undefined;
}
