import * as z from 'zod';
import { type Battery, batterySchema } from './battery';
import { amount, label } from './fields';
import { generatorsSchema, POWER_UNITS, type PowerUnit } from './fleet';
import { LIMITS } from './limits';
import { actualsSchema, bandSchema, type Bounds, type Coverage, seriesSchema } from './series';
import { type TimedResult, windowSchema } from './window';

export const HULL_QUANTITIES = [
  'generation',
  'generator',
  'batteryPower',
  'stored',
  'curtailed',
  'marginalPrice',
  'cost',
] as const;

const edgeSchema = z.strictObject({
  quantity: z.enum(HULL_QUANTITIES),
  edge: z.enum(['lower', 'upper']),
  step: z.int().min(0).default(0).describe('Counted from 0; the cost has none'),
  generator: z.int().min(0).default(0).describe('For "generator": its index, counted from 0'),
});
export type HullEdge = z.output<typeof edgeSchema>;

const fleetFile = z.strictObject({
  file: z.string().min(1).describe('A fleet as CSV or a MATPOWER case. Never accepted over HTTP'),
});
const variant = z.strictObject({ name: label, battery: batterySchema.optional() });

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
  generators: z.union([generatorsSchema, fleetFile], {
    error: 'must be a list of generators, or { "file": … }',
  }),
  bandShare: z.number().min(0).max(1).default(1).describe('Narrows both bands towards the expected forecast'),
  actual: z
    .strictObject({ load: actualsSchema.optional(), pv: actualsSchema.optional() })
    .optional()
    .describe('What really happened, to hold against the bands'),
  explain: edgeSchema.optional().describe('An edge of the hull whose cause is wanted'),
  variants: z
    .union([z.literal('paper'), z.array(variant).min(1).max(LIMITS.variants)], {
      error: 'must be "paper" or a list of { name, battery }',
    })
    .optional()
    .describe('Batteries to set side by side; "paper" is this one, this one without wear, and an ideal one'),
  batterySizes: z
    .array(amount)
    .min(1)
    .max(50)
    .optional()
    .describe("Factors on the battery's energies and powers"),
  sampling: z
    .strictObject({ count: z.int().min(1).max(LIMITS.samples).default(10_000), seed: z.int().default(1) })
    .optional()
    .describe('Plans for forecasts drawn evenly from the band'),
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
  marginalPrice: Bounds;
  /** Over the whole window. */
  curtailedEnergy: Bounds<number>;
}

/** The widest swing an hour between two neighbouring steps of the band without ramp limits: no plan asks for more. */
export interface Ramp {
  rate: number;
  /** The step that it leads into. */
  step: number;
}

/** What to hold ready so that every plan in the hull can be run. */
export interface Reserve {
  /** Regulating capacity above and below the expected schedule, in each step. */
  generation: { up: number[]; down: number[] };
  generators: { name: string; up: number[]; down: number[]; steepestRamp: Ramp }[];
  /** The highest charging or discharging power. */
  inverterPower: number;
  /** The span from the least to the most stored energy. */
  storage: number;
}

/** The forecast that causes an edge of the hull, and the whole plan for it. */
export interface Explanation extends HullEdge {
  value: number;
  /** The forecast in words. */
  cause: string;
  cost: number;
  schedule: DispatchSchedule;
}

/** The step in which the fleet's band is widest. There `width = load + pv − absorbed`. */
export interface WidestBand {
  step: number;
  width: number;
  /** The widths of the forecasts' bands in that step. */
  load: number;
  pv: number;
  /** By the battery and by curtailment; negative where they bring in the uncertainty of other steps. */
  absorbed: number;
  /** All of this in words, with the generators that carry it. */
  cause: string;
}

export interface BatteryVariant {
  name: string;
  battery: Battery;
  cost: number;
  schedule: DispatchSchedule;
  hull: DispatchHull;
  reserve: Reserve;
}

/** The fleet's regulating capacity, which is the width of its band, with the battery scaled by `factor`. */
export interface BatterySize {
  factor: number;
  capacity: number;
  /** `null` where the band cannot be served with this size. */
  outcome: { cost: number; widest: number; mean: number; exact: boolean } | null;
}

export interface SampledBand extends Bounds {
  /** For each step, the number of plans in each of `bins` equal parts of the hull, from its lower edge up. */
  density: number[][];
  /** The share of the hull's width, summed over the steps, that the samples reached; `null` for a hull of no width. */
  reached: number | null;
}

export interface Sampling {
  /** May be fewer than were asked for; a warning then says so. */
  count: number;
  seed: number;
  bins: number;
  generation: SampledBand;
  generators: (SampledBand & { name: string })[];
  batteryPower: SampledBand;
  stored: SampledBand;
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
  /** The bands that it ran on, after `bandShare`. A result in an older store may lack them. */
  forecast?: { load: Bounds; pv: Bounds };
  /** Left out where the fleet's band has no width. */
  widestBand?: WidestBand;
  explanation?: Explanation;
  variants?: BatteryVariant[];
  batterySizes?: BatterySize[];
  sampling?: Sampling;
  coverage?: { load?: Coverage; pv?: Coverage };
}
