import * as z from 'zod';
import { amount } from './fields';

const efficiency = z
  .number()
  .positive()
  .max(1, { error: ({ input }) => `must be a share above 0 and at most 1, not ${input}; write 95% as 0.95` });

const fields = {
  capacity: amount.describe('The most stored energy'),
  minEnergy: amount.default(0).describe('The least stored energy'),
  initialEnergy: amount.optional().describe('Stored at the start; minEnergy by default'),
  finalEnergy: amount
    .optional()
    .describe('At the end a home has at least this, a grid exactly this; initialEnergy by default'),
  maxCharge: amount.describe('The most charging power, on the grid side'),
  maxDischarge: amount.describe('The most discharging power, on the grid side'),
  chargeEfficiency: efficiency.default(1),
  dischargeEfficiency: efficiency.default(1),
  wearCost: amount.default(0).describe('The cost of each unit of energy discharged'),
  wearCostQuadratic: amount
    .default(0)
    .describe('Times the square of the discharge power, an hour. Dispatch only'),
};

export const batterySchema = z
  .strictObject(fields)
  .check(({ value: battery, issues }) => {
    const { capacity, minEnergy } = battery;
    const refuse = (field: string, message: string): void => {
      issues.push({ code: 'custom', input: battery, path: [field], message });
    };
    for (const field of ['minEnergy', 'initialEnergy', 'finalEnergy'] as const) {
      const energy = battery[field];
      if (energy === undefined) continue;
      if (energy > capacity)
        refuse(field, `${energy} is above capacity (${capacity}); lower it or raise capacity`);
      else if (energy < minEnergy)
        refuse(field, `${energy} is below minEnergy (${minEnergy}); raise it or lower minEnergy`);
    }
  })
  .transform((battery) => {
    const initialEnergy = battery.initialEnergy ?? battery.minEnergy;
    return { ...battery, initialEnergy, finalEnergy: battery.finalEnergy ?? initialEnergy };
  });

/** A battery with every default filled in. */
export type Battery = z.output<typeof batterySchema>;
export type BatteryInput = z.input<typeof batterySchema>;

export const NO_BATTERY: Battery = batterySchema.parse({ capacity: 0, maxCharge: 0, maxDischarge: 0 });
