import type { Coverage } from '@gridhull/contracts';
import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatCount, formatFixed } from '../format';

function findings({ steps, inside, below, above, actual }: Coverage): string {
  const missing = actual.filter((value) => value === null).length;
  if (missing === actual.length) return 'there are no actuals for these steps.';
  const idle = actual.length - missing - steps;
  const leftOut = [
    missing > 0 && `${formatCount(missing, 'step')} with a gap`,
    idle > 0 && `${formatCount(idle, 'step')} on a band of no width, as at night`,
  ].filter(Boolean);
  const counts =
    steps === 0
      ? 'no step could be counted.'
      : `actuals fell inside the band in ${formatFixed(inside, 0)} of ${formatCount(steps, 'step')} (${formatFixed((100 * inside) / steps, 1)}%), below it in ${formatFixed(below, 0)} and above it in ${formatFixed(above, 0)}.`;
  return leftOut.length > 0 ? `${counts} Left out: ${leftOut.join(', and ')}.` : counts;
}

/** How often the actuals of `name`, such as `Load`, fell inside its band. */
export function CoverageNote({ name, coverage }: { name: string; coverage: Coverage }): ReactNode {
  return (
    <Text size="sm" role="note" aria-label={`${name} against actuals`}>
      <b>{name}:</b> {findings(coverage)}
    </Text>
  );
}
