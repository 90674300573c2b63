import * as z from 'zod';
import { batterySchema } from './battery';
import { amount, label, quantity } from './fields';
import { LIMITS } from './limits';
import { bandSchema, type Bounds, seriesSchema } from './series';
import { type TimedResult, windowSchema } from './window';

export const POWER_UNITS = ['W', 'kW', 'MW', 'GW'] as const;
export type PowerUnit = (typeof POWER_UNITS)[number];

const generatorSchema = z
  .strictObject({
    name: label,
    linearCost: quantity.describe('At output v the cost an hour is linearCost·v + quadraticCost·v²'),
    quadraticCost: amount.default(0),
    min: amount.default(0),
    max: amount.optional(),
  })
  .refine(({ min, max }) => max === undefined || min <= max, {
    path: ['max'],
    error: 'must be at least min',
  });
export type Generator = z.output<typeof generatorSchema>;
export type GeneratorInput = z.input<typeof generatorSchema>;

export const dispatchSchema = z.strictObject({
  kind: z.literal('dispatch'),
  window: windowSchema,
  unit: z.enum(POWER_UNITS).describe('Of power. Energy is this unit times an hour, and costs are per that'),
  currency: label.optional(),
  load: bandSchema,
  pv: bandSchema.default(0),
  baseload: seriesSchema.default(0).describe('Subtracted from the load'),
  battery: batterySchema.optional(),
  curtailment: z.boolean().default(true).describe('Whether PV may be turned down'),
  generators: z.array(generatorSchema).min(1).max(LIMITS.generators),
});
export type DispatchStudy = z.input<typeof dispatchSchema>;

/** The optimal plan for one forecast. */
export interface DispatchSchedule {
  load: number[];
  /** Before curtailment. */
  pv: number[];
  /** Load less baseload and PV. */
  demand: number[];
  /** The fleet's total. */
  generation: number[];
  generators: { name: string; output: number[] }[];
  /** Charging is positive. */
  batteryPower: number[];
  /** At the step's end. */
  stored: number[];
  curtailed: number[];
  /** The cost of one more unit of energy demanded in this step. */
  marginalPrice: number[];
}

/** The tightest bands that hold the optimal plan of every forecast in the band. */
export interface DispatchHull {
  /** Where false, a warning says which bands are not exact and why. */
  exact: boolean;
  cost: Bounds<number>;
  demand: Bounds;
  generation: Bounds;
  generators: (Bounds & { name: string })[];
  batteryPower: Bounds;
  stored: Bounds;
  curtailed: Bounds;
  /** Over the whole window. */
  curtailedEnergy: Bounds<number>;
}

/** What to hold ready so that every plan in the hull can be run. */
export interface Reserve {
  /** Regulating capacity above and below the expected schedule, in each step. */
  generation: { up: number[]; down: number[] };
  generators: { name: string; up: number[]; down: number[] }[];
  /** The highest charging or discharging power. */
  inverterPower: number;
  /** The span from the least to the most stored energy. */
  storage: number;
}

export interface DispatchResult extends TimedResult {
  kind: 'dispatch';
  unit: PowerUnit;
  currency?: string;
  /** Of the expected forecast. */
  cost: number;
  schedule: DispatchSchedule;
  hull: DispatchHull;
  reserve: Reserve;
}
