import * as z from 'zod';
import type { Battery } from './battery';
import { amount, label, quantity } from './fields';
import { homeFields } from './home-schedule';
import { studyTariffSchema } from './tariff';
import type { TimedResult } from './window';

const variationSchema = z
  .discriminatedUnion(
    'parameter',
    [
      z.strictObject({ parameter: z.literal('levelSlope'), from: amount, to: amount }),
      z.strictObject({ parameter: z.literal('price'), period: label, from: quantity, to: quantity }),
      z.strictObject({ parameter: z.literal('capacity'), from: amount, to: amount }),
      z.strictObject({ parameter: z.literal('loadScale'), from: amount, to: amount }),
      z.strictObject({
        parameter: z.literal('trend'),
        from: quantity,
        to: quantity,
        loadScale: quantity.default(0).describe('At value x the load is times 1 + loadScale·x'),
        period: label.optional(),
        price: quantity.default(0).describe("At value x the period's price is raised by price·x"),
      }),
    ],
    { error: 'must be "levelSlope", "price", "capacity", "loadScale" or "trend"' },
  )
  .refine(({ from, to }) => from < to, { path: ['to'], error: 'must be above from' });
export type Variation = z.output<typeof variationSchema>;

const isCurveOrMap = (vary: Variation[]): boolean =>
  vary.length !== 2 ||
  ['levelSlope', 'price'].every((name) => vary.some(({ parameter }) => parameter === name));

export const investmentSchema = z.strictObject({
  pricePerKwh: amount.describe("The battery's price for each kWh of capacity"),
  fixedPrice: amount.default(0).describe('What any battery costs besides, such as its inverter and fitting'),
  lifetimeYears: amount.positive(),
});
export type Investment = z.output<typeof investmentSchema>;

export const costCurveSchema = z.strictObject({
  kind: z.literal('cost-curve'),
  ...homeFields,
  vary: z
    .array(variationSchema)
    .min(1)
    .max(2)
    .refine(isCurveOrMap, { error: 'give one parameter for a curve, or levelSlope with price for a map' }),
  breakEven: studyTariffSchema
    .optional()
    .describe('A rival tariff: a curve then says where both cost the same'),
  investment: investmentSchema
    .optional()
    .describe('On a curve over capacity, gives the best size and its payback'),
  peakLimit: amount
    .optional()
    .describe('kW: a curve then says from which value the peak import stays under it'),
});
export type CostCurveStudy = z.input<typeof costCurveSchema>;

/** `coefficient · Π parameter[i] ^ powers[i]`, with the parameters in the order of `vary`. */
export interface CostTerm {
  coefficient: number;
  powers: number[];
}

/** One term of the plan's formula, with a coefficient for each step. */
export interface PlanTerm {
  powers: number[];
  /** Charge less discharge, in kW. */
  batteryPower: number[];
  /** Import less export, in kW. */
  netImport: number[];
}

/** An interval `[[from], [to]]`, or a convex polygon, anticlockwise. */
export type Vertices = number[][];

/** A part of a region in which one formula gives the plan. */
export interface PlanPiece {
  vertices: Vertices;
  terms: PlanTerm[];
}

export interface CostRegion {
  vertices: Vertices;
  cost: CostTerm[];
  /** Pieces that tile the region: under ties the plan can bend where the cost does not. Empty where a warning says that plans were left out. */
  plan: PlanPiece[];
}

/** Where the varied tariff and a rival cost the same, each with its battery planned, its fixed charges and the wear. */
export interface BreakEven {
  name: string;
  /** The rival's whole cost, less the varied tariff's fixed charges: the level at which it crosses the curve. */
  level: number;
  /** In rising order; empty where one tariff is cheaper throughout. */
  at: number[];
  /** Whether the varied tariff is the cheaper at the start of the range. */
  startsCheaper: boolean;
  /** Where `at` is empty: the end of the range at which the costs are nearer, unless they are as far apart at both. */
  nearerEnd?: 'from' | 'to';
}

/** The highest import of the optimal plan along a curve. */
export interface PeakCurve {
  pieces: { vertices: Vertices; peak: CostTerm[] }[];
  /** With `peakLimit`: the least value from which the peak stays within it to the end of the range, or `null`. */
  holdsFrom?: number | null;
}

/** The capacity that gains most over the battery's life, if every year saves at the window's rate. */
export interface Sizing {
  capacity: number;
  /** Against no battery, with wear. */
  yearlySaving: number;
  price: number;
  /** The lifetime's savings less the price. Where it is negative, no battery in the range pays. */
  gain: number;
  /** `null` where nothing is saved. */
  paybackYears: number | null;
  /** The window's cost with no battery, and the number of such windows in a year. */
  costWithoutBattery: number;
  windowsPerYear: number;
}

export interface CostCurveResult extends TimedResult {
  kind: 'cost-curve';
  currency?: string;
  vary: Variation[];
  regions: CostRegion[];
  /** On a curve, not on a map. */
  peakImport?: PeakCurve;
  breakEven?: BreakEven;
  sizing?: Sizing;
  /** On a curve: the cost's slope on each side of every breakpoint. */
  breakpoints?: { at: number; leftSlope: number; rightSlope: number }[];
  /** Costs found without the formulas, at evenly spread points. */
  directSolves: { at: number[]; cost: number }[];
  /** With these, a plan's formula also gives the curtailment and the stored energy. */
  home: {
    load: number[];
    pv: number[];
    battery: Battery;
    /** The load without the inverter's draw, where a factor applies to it and the two differ. */
    scaledLoad?: number[];
  };
}
