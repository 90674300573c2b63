import { type Fault, label, LIMITS, type NewFleet, POWER_UNITS, validate } from '@gridhull/contracts';
import { readFleet } from '@gridhull/dispatch';
import * as z from 'zod';
import { bytesOf, fieldsOf, type Form, type Upload } from '../forecasts/form-fields';

export const fleetOptionsSchema = z.strictObject({
  name: label.optional().describe("By default the file's"),
  unit: z.enum(POWER_UNITS).default('MW').describe('To store it in, and of the columns that state none'),
});

export type FleetPreview = Partial<NewFleet> & { warnings: string[]; faults: Fault[] };

export async function uploadedFleet(file: Upload, form: Form): Promise<NewFleet & { warnings: string[] }> {
  const { name, unit } = validate(fleetOptionsSchema, fieldsOf(form));
  const reading = await readFleet(bytesOf(file), unit);
  const stem = file?.originalname
    .replace(/\.\w+$/, '')
    .slice(0, LIMITS.nameLength)
    .trim();
  return { name: name ?? (stem || 'Fleet'), unit, ...reading };
}
