import type { Optimality } from '@gridhull/contracts';
import { Alert, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatAmount } from '../format';

interface OptimalityNoteProps {
  plans: (Optimality & { name: string })[];
  currency?: string;
}

/** Names each plan that is not proven the cheapest. A gap is rounded up, so that the claim stays true. */
export function OptimalityNote({ plans, currency }: OptimalityNoteProps): ReactNode {
  const inexact = plans.filter(({ exact }) => !exact);
  if (inexact.length === 0) return null;
  return (
    <Alert color="yellow" role="note" title="Not exact" py="xs">
      {inexact.map(({ name, gap }, index) => (
        <Text key={index} size="sm">
          {name} is not proven the cheapest possible;{' '}
          {gap === null
            ? 'how much a better one could save is not known.'
            : `none is cheaper by more than ${formatAmount(Math.ceil(gap * 100) / 100, currency)}.`}
        </Text>
      ))}
    </Alert>
  );
}
