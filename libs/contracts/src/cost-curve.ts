import * as z from 'zod';
import type { Battery } from './battery';
import { amount, label, quantity } from './fields';
import { homeFields } from './home-schedule';
import type { TimedResult } from './window';

const variationSchema = z
  .discriminatedUnion(
    'parameter',
    [
      z.strictObject({ parameter: z.literal('levelSlope'), from: amount, to: amount }),
      z.strictObject({ parameter: z.literal('price'), period: label, from: quantity, to: quantity }),
    ],
    { error: 'must be "levelSlope" or "price"' },
  )
  .refine(({ from, to }) => from < to, { path: ['to'], error: 'must be above from' });
export type Variation = z.output<typeof variationSchema>;

const isCurveOrMap = (vary: Variation[]): boolean =>
  vary.length !== 2 ||
  ['levelSlope', 'price'].every((name) => vary.some(({ parameter }) => parameter === name));

export const costCurveSchema = z.strictObject({
  kind: z.literal('cost-curve'),
  ...homeFields,
  vary: z
    .array(variationSchema)
    .min(1)
    .max(2)
    .refine(isCurveOrMap, { error: 'give one parameter for a curve, or levelSlope with price for a map' }),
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

export interface CostCurveResult extends TimedResult {
  kind: 'cost-curve';
  currency?: string;
  vary: Variation[];
  regions: CostRegion[];
  /** Costs found without the formulas, at evenly spread points. */
  directSolves: { at: number[]; cost: number }[];
  /** With these, a plan's formula also gives the curtailment and the stored energy. */
  home: { load: number[]; pv: number[]; battery: Battery };
}
