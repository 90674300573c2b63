import { LIMITS, Refusal } from '@gridhull/contracts';

/** The plans' formulas are left out once they would hold more than this many steps in all. */
export const MOST_PLAN_STEPS = 1_000_000;

export function requireFewRegions(count: number): void {
  if (count <= LIMITS.regions) return;
  throw new Refusal({
    field: 'vary',
    message: `the range has more than ${LIMITS.regions} critical regions; narrow it or shorten the window`,
  });
}
