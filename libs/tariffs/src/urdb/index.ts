import { LIMITS, type TariffInput, tariffSchema, validate } from '@gridhull/contracts';
import { refuseMisplaced } from '@gridhull/series';
import { demandCharges } from './demand';
import { energyCharges } from './energy';
import { rateIn, textOf } from './record';
import { standingCharges } from './standing-charges';
import { unmodelled } from './unmodelled';

/** A rate of OpenEI's Utility Rate Database. `item`, from 1, is needed where the file holds several. */
export function readUrdb(bytes: Uint8Array, item?: number): { tariff: TariffInput; warnings: string[] } {
  refuseMisplaced(bytes, 'rate');
  const rate = rateIn(bytes, item);
  const warnings: string[] = [];
  const name = [rate.utility, rate.name].map(textOf).filter(Boolean).join(': ').slice(0, LIMITS.nameLength);
  const tariff: TariffInput = {
    ...(name && { name }),
    currency: 'USD',
    ...energyCharges(rate, warnings),
    ...demandCharges(rate, warnings),
    ...standingCharges(rate, warnings),
  };
  validate(tariffSchema, tariff);
  return { tariff, warnings: [...warnings, ...unmodelled(rate)] };
}
