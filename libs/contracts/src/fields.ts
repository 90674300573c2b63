import * as z from 'zod';
import { LIMITS } from './limits';

/** Beyond this, squares and sums of inputs lose every digit that matters. */
const LARGEST = 1e18;

export const quantity = z.number().min(-LARGEST).max(LARGEST);
export const amount = z.number().min(0).max(LARGEST);
export const label = z
  .string()
  .trim()
  .min(1)
  .max(LIMITS.nameLength)
  // PostgreSQL cannot store it.
  .refine((text) => !text.includes('\0'), 'must not hold a NUL character');

function isQuantities(list: unknown): boolean {
  if (!Array.isArray(list)) return false;
  for (let i = 0; i < list.length; i++) {
    const value: unknown = list[i];
    if (typeof value !== 'number' || !(Math.abs(value) <= LARGEST)) return false;
  }
  return true;
}

/**
 * A long list of quantities that is known to be right, passed on without a copy. In a union it goes before
 * `z.array(quantity)`, which then only has to say what is wrong.
 */
export const soundQuantities = z
  .any()
  .refine(isQuantities, { abort: true, params: { isShortcut: true } })
  .meta({ type: 'array', items: { type: 'number' } }) as unknown as z.ZodType<number[], number[]>;
