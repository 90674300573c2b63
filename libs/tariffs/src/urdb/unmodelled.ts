import { type Fields, isObject } from './record';

const UNMODELLED: Record<string, string> = {
  coincidentratestructure: "the demand charge at the time of the utility's own peak",
  demandratchetpercentage: 'the demand ratchet',
  lookbackpercent: "the floor on demand from earlier months' peaks",
  demandreactivepowercharge: 'the charge for reactive power',
  fueladjustmentsmonthly: 'the monthly fuel adjustments',
  fixedchargeeaaddl: 'the fixed charge for further meters',
  energyattrs: 'further terms for energy',
  demandattrs: 'further terms for demand',
  fixedattrs: 'further fixed terms',
};

function isSet(value: unknown): boolean {
  if (Array.isArray(value) || isObject(value)) return Object.values(value).some(isSet);
  return Boolean(value) && Number(value) !== 0;
}

/** A warning for each field that bears on a bill and is left out of the tariff. */
export function unmodelled(rate: Fields): string[] {
  const warnings = Object.entries(UNMODELLED)
    .filter(([field]) => isSet(rate[field]))
    .map(([field, what]) => `Not modelled, and left out of the bill: ${what} (${field}).`);
  if (isSet(rate.demandwindow))
    warnings.push(
      `The rate measures demand over ${Number(rate.demandwindow)} minutes (demandwindow); the bill measures it over the study's step.`,
    );
  return warnings;
}
