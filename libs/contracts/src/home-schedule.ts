import * as z from 'zod';
import { type Battery, batterySchema } from './battery';
import { amount } from './fields';
import type { ExplainedStretch } from './home-stretch';
import { bandSchema, type Bounds } from './series';
import { type Bill, type Optimality, studyTariffSchema } from './tariff';
import { type TimedResult, windowSchema } from './window';

/** The fields that every study of one home shares. Power is in kW and energy in kWh. */
export const homeFields = {
  window: windowSchema,
  load: bandSchema,
  pv: bandSchema.default(0),
  battery: batterySchema.refine(({ wearCostQuadratic }) => wearCostQuadratic === 0, {
    path: ['wearCostQuadratic'],
    error: 'is for dispatch only; remove it and use wearCost',
  }),
  tariff: studyTariffSchema,
  grid: z.strictObject({ maxImport: amount.optional(), maxExport: amount.optional() }).default({}),
  curtailment: z.boolean().default(true).describe('Whether PV may be turned down'),
  chargeFromGrid: z.boolean().default(true).describe('Where false, the battery takes only the PV surplus'),
  exportFromBattery: z
    .boolean()
    .default(true)
    .describe('Where false, the battery gives no more than the home uses'),
};

export const homeScheduleSchema = z.strictObject({
  kind: z.literal('home-schedule'),
  ...homeFields,
  explain: z
    .boolean()
    .optional()
    .describe('Where true, the result has `stretches`: what the battery does, and why'),
});
export type HomeScheduleStudy = z.input<typeof homeScheduleSchema>;

/** What a home does in each step: mean power in kW, and the kWh stored at the step's end. */
export interface HomeFlows<Values = number[]> {
  import: Values;
  export: Values;
  charge: Values;
  discharge: Values;
  curtailed: Values;
  stored: Values;
}

/** The tightest bands that hold the optimal plan of every forecast in a home's bands. */
export interface HomeHull {
  /** Where false, a warning says why. */
  exact: boolean;
  cost: Bounds<number>;
  load: Bounds;
  pv: Bounds;
  /** Charging is positive. */
  batteryPower: Bounds;
  /** Import less export. */
  netImport: Bounds;
  stored: Bounds;
}

/** What a plan was made under, beside its series: all that is needed to explain it. */
export interface HomeTerms {
  battery: Battery;
  levelSlope: number;
  /** Whether export is priced as negative import, level term included. */
  exportAsImport: boolean;
  maxImport?: number;
  maxExport?: number;
  curtailment: boolean;
  chargeFromGrid: boolean;
  exportFromBattery: boolean;
  /** The tariff's first field that ties steps together, such as `demandCharge`. */
  linkedBy?: string;
}

export interface HomeScheduleResult extends TimedResult, Optimality {
  kind: 'home-schedule';
  currency?: string;
  /** Energy and wear, without fixed, minimum or demand charges. */
  cost: number;
  /** `null` where the grid limits cannot be kept without the battery. */
  costWithoutBattery: number | null;
  saving: number | null;
  peakImport: number;
  peakImportWithoutBattery: number | null;
  /** Every charge, where the tariff has more than prices per kWh. `saving` is then the bill's, less wear. */
  bill?: Bill;
  /** Where the load or the PV has a band, and the problem is convex throughout it. */
  hull?: HomeHull;
  terms: HomeTerms;
  /** Where the study has `explain`. */
  stretches?: ExplainedStretch[];
  series: HomeFlows & {
    load: number[];
    /** Before curtailment. */
    pv: number[];
    /** Without the level term. */
    importPrice: number[];
    exportPrice: number[];
    /** μ: what one more stored kWh is worth in this step. */
    storedValue: number[];
  };
}
