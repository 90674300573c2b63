import { type PowerUnit, Refusal } from '@gridhull/contracts';
import { ANY_CURRENCY, isPriceUnit, parseMoney, WATTS } from '@gridhull/series';

/** What a field of a study holds: power in a unit, or a price per kWh in the money that `currency` names. */
export type Measure = { power: PowerUnit } | { currency: string | undefined };

/** Converts a value of a file or forecast, which is in kW or a price per kWh, to the study's unit. */
export function conversion(unit: string, measure: Measure): (value: number) => number {
  if ('currency' in measure) {
    if (isPriceUnit(unit)) return (price) => price;
    throw new Refusal({
      message: `must be a price, but this series is power (${unit}); choose a series of prices`,
    });
  }
  if (isPriceUnit(unit))
    throw new Refusal({
      message: `must be power, but this series is a price (${unit}); choose a series of power or energy`,
    });
  const watts = WATTS[measure.power];
  return watts < WATTS.kW ? (power) => power * (WATTS.kW / watts) : (power) => power / (watts / WATTS.kW);
}

/** A tariff's currency is a label and converts nothing, so prices in other money deserve a word. */
export function currencyWarning(unit: string, measure: Measure): string | undefined {
  const money = 'currency' in measure && measure.currency ? parseMoney(measure.currency) : undefined;
  if (!money || !('currency' in measure)) return undefined;
  const currencies = [money.currency, unit.split('/')[0]];
  const mayBeSame =
    currencies[0] === currencies[1] || currencies.some((name) => [ANY_CURRENCY, '$'].includes(name));
  if (mayBeSame && money.parts === 1) return undefined;
  return `the prices are in ${unit} and the tariff in ${measure.currency}; nothing was converted, so set scale to convert them`;
}
