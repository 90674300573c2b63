import type { DemandPeriod, TariffInput } from '@gridhull/contracts';
import { type Fields, refuse, textOf } from './record';
import {
  hourlySchedule,
  monthlySchedule,
  periodNames,
  type ScheduledRate,
  scheduledRates,
  seasonName,
} from './schedule';

function entries(rate: Fields, unitField: string, rates: ScheduledRate[], names: string[]): DemandPeriod[] {
  const charged = rates.flatMap(({ price, tiers, hours }, i) =>
    price === 0 && tiers.length === 0
      ? []
      : hours.map((when) => ({ name: names[i], price, ...when, ...(tiers.length > 0 && { tiers }) })),
  );
  const unit = textOf(rate[unitField] ?? rate.demandunits) || 'kW';
  if (charged.length > 0 && unit.toLowerCase() !== 'kw')
    refuse(unitField, `demand in ${JSON.stringify(unit)} cannot be billed; only "kW" can`);
  return charged;
}

/** Flat demand charges, which may vary by month, and those by time of use. */
export function demandCharges(
  rate: Fields,
  warnings: string[],
): Pick<TariffInput, 'demandCharge' | 'demandPeriods'> {
  const flat = rate.flatdemandstructure
    ? scheduledRates(rate, 'flatdemandstructure', monthlySchedule(rate), warnings)
    : [];
  const timed = rate.demandratestructure
    ? scheduledRates(rate, 'demandratestructure', hourlySchedule(rate, 'demand', warnings), warnings)
    : [];
  const monthly = entries(
    rate,
    'flatdemandunit',
    flat,
    flat.map(({ months }) => `Monthly demand ${seasonName(months)}`.trim()),
  );
  const isPlain = flat.length === 1 && monthly.length === 1 && !monthly[0].tiers;
  const demandPeriods = [
    ...(isPlain ? [] : monthly),
    ...entries(rate, 'demandrateunit', timed, periodNames(timed, 'demand')),
  ];
  return {
    ...(isPlain && { demandCharge: monthly[0].price }),
    ...(demandPeriods.length > 0 && { demandPeriods }),
  };
}
