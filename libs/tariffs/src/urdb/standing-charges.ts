import type { TariffInput } from '@gridhull/contracts';
import { type Fields, numberOf, refuse, textOf } from './record';

type Charge = NonNullable<TariffInput['fixedCharge']>;

function charge(rate: Fields, field: string, unit: unknown, unitField = field): Charge[] {
  const amount = numberOf(rate[field], field);
  if (!amount) return [];
  const text = textOf(unit) || '$/month';
  const per = (['day', 'month', 'year'] as const).find(
    (each) => text.toLowerCase().replaceAll(' ', '') === `$/${each}`,
  );
  if (!per)
    refuse(
      unitField,
      `a charge in ${JSON.stringify(text)} cannot be billed; only $/day, $/month and $/year can`,
    );
  return [{ amount, per }];
}

/** The fixed and the minimum charge, under today's field names or the older ones. */
export function standingCharges(
  rate: Fields,
  warnings: string[],
): Pick<TariffInput, 'fixedCharge' | 'minimumCharge'> {
  const fixedCharge = [
    ...charge(rate, 'fixedchargefirstmeter', rate.fixedchargeunits, 'fixedchargeunits'),
    ...charge(rate, 'fixedmonthlycharge', '$/month'),
  ].at(0);
  const minima = [
    ...charge(rate, 'mincharge', rate.minchargeunits, 'minchargeunits'),
    ...charge(rate, 'minmonthlycharge', '$/month'),
    ...charge(rate, 'annualmincharge', '$/year'),
  ];
  const minimumCharge = minima.at(0);
  for (const { amount, per } of minima)
    if (per !== minimumCharge?.per)
      warnings.push(`A second minimum charge, of ${amount} a ${per}, is not modelled.`);
  return { ...(fixedCharge && { fixedCharge }), ...(minimumCharge && { minimumCharge }) };
}
