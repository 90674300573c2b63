import { type Fault, LIMITS, type NewTariff, newTariffSchema, validate } from '@gridhull/contracts';
import { readUrdb } from '@gridhull/tariffs';
import * as z from 'zod';
import { bytesOf, fieldsOf, type Form, type Upload } from '../forecasts/form-fields';

export const rateOptionsSchema = z.strictObject({
  name: newTariffSchema.shape.name.optional().describe("By default the utility's and the rate's"),
  item: z.int().min(1).optional().describe('Which rate, counted from 1, where the file holds several'),
});

export type RatePreview = Partial<NewTariff> & { warnings: string[]; faults: Fault[] };

export function uploadedRate(file: Upload, form: Form): NewTariff & { warnings: string[] } {
  const options = validate(rateOptionsSchema, fieldsOf(form));
  const { tariff, warnings } = readUrdb(bytesOf(file), options.item);
  const name = options.name ?? tariff.name ?? file?.originalname.slice(0, LIMITS.nameLength);
  return { ...validate(newTariffSchema, { name, tariff: { ...tariff, name } }), warnings };
}
