import * as z from 'zod';
import { LIMITS } from './limits';

/** Beyond this, squares and sums of inputs lose every digit that matters. */
const LARGEST = 1e18;

export const quantity = z.number().min(-LARGEST).max(LARGEST);
export const amount = z.number().min(0).max(LARGEST);
export const label = z.string().trim().min(1).max(LIMITS.nameLength);
