import type { TariffInput } from '@gridhull/contracts';
import { type Fields, refuse, textOf } from './record';
import { hourlySchedule, periodNames, type ScheduledRate, scheduledRates } from './schedule';

const STRUCTURE = 'energyratestructure';

function tiersPer(rates: ScheduledRate[]): Pick<TariffInput, 'tiersPer'> {
  const units = rates.flatMap(({ limitUnits }) => limitUnits);
  const other = units.find((unit) => !/^kwh( daily)?$/i.test(unit));
  if (other)
    refuse(STRUCTURE, `tiers in ${JSON.stringify(other)} cannot be billed; only "kWh" and "kWh daily" can`);
  const daily = units.filter((unit) => /daily/i.test(unit)).length;
  if (daily > 0 && daily < units.length)
    refuse(STRUCTURE, 'mixes tiers in "kWh" and in "kWh daily"; give all limits in one of them');
  return daily > 0 ? { tiersPer: 'average-day' } : {};
}

/** What export earns. An `exportPrice` means that each period pays its own sell rate. */
function exportRule(rate: Fields, sells: number[], warnings: string[]): Partial<TariffInput> {
  const rule = textOf(rate.dgrules) || (rate.usenetmetering === true ? 'Net Metering' : '');
  const [sell] = sells;
  if (sells.every((each) => each === 0)) {
    if (/^net metering$/i.test(rule)) {
      warnings.push(
        "The rate has net metering and no sell rate: exports cancel imports, and a year's surplus is taken to earn nothing.",
      );
      return { netMetering: { surplusPrice: 0 } };
    }
    if (rule)
      warnings.push(
        `The rate says ${JSON.stringify(rule)} but has no sell rate, so export earns nothing unless you give it a price.`,
      );
    return {};
  }
  if (/^buy all/i.test(rule) && sells.every((each) => each === sell)) return { feedIn: { price: sell } };
  if (rule && !/instantaneous/i.test(rule))
    warnings.push(
      `The rate says ${JSON.stringify(rule)} and has sell rates: each step's export is paid at the sell rate, with no netting between steps.`,
    );
  return { exportPrice: sell };
}

/** The prices per kWh. The commonest period is the base price. */
export function energyCharges(rate: Fields, warnings: string[]): TariffInput {
  if (rate[STRUCTURE] === undefined) {
    if (rate.energyweekdayschedule)
      refuse(STRUCTURE, 'is missing, so the periods of the schedule have no rates; add them');
    warnings.push(`The rate has no ${STRUCTURE}, so energy costs nothing.`);
    return { price: 0 };
  }
  const rates = scheduledRates(rate, STRUCTURE, hourlySchedule(rate, 'energy', warnings), warnings);
  rates.sort((a, b) => b.weight - a.weight);
  const [base] = rates;
  const names = periodNames(rates);
  const paid = exportRule(
    rate,
    rates.map(({ sell = 0 }) => sell),
    warnings,
  );
  const periods = rates.flatMap(({ price, sell = 0, tiers, hours }, i) =>
    (i === 0 ? [] : hours).map((when) => ({
      name: names[i],
      ...when,
      price,
      ...(paid.exportPrice !== undefined && sell !== paid.exportPrice && { exportPrice: sell }),
      ...(JSON.stringify(tiers) !== JSON.stringify(base.tiers) && { tiers }),
    })),
  );
  return {
    price: base.price,
    ...(periods.length > 0 && { periods: periods.sort((a, b) => b.price - a.price) }),
    ...(base.tiers.length > 0 && { tiers: base.tiers }),
    ...tiersPer(rates),
    ...paid,
  };
}
