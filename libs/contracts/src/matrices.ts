import * as z from 'zod';
import { quantity } from './fields';
import { LIMITS } from './limits';

export const vectorSchema = z.array(quantity).max(LIMITS.matrixSide);
/** A list of rows. */
export const matrixSchema = z.array(vectorSchema).max(LIMITS.matrixSide);
export type Matrix = number[][];

export const polyhedronSchema = z.strictObject({ A: matrixSchema, b: vectorSchema });
/** The points p with `A·p ≤ b`. */
export type Polyhedron = z.output<typeof polyhedronSchema>;

/** `gain·p + offset` */
export interface AffineLaw {
  gain: Matrix;
  offset: number[];
}

/** A polyhedron of parameters, and the law that gives the solution in it. */
export interface LawRegion extends Polyhedron, AffineLaw {
  /** The rows of the problem's A that hold with equality, counted from 0. */
  active: number[];
}

/** The limits at which an exploration of regions stops. */
export const explorationFields = {
  maxRegions: z.int().min(1).max(LIMITS.regions).default(20_000),
  maxSeconds: z.number().positive().max(3600).default(100),
};
