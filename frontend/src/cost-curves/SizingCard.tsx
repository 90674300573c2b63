import type { CostCurveResult, Sizing } from '@gridhull/contracts';
import { Anchor, Card, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { sizingWords } from './curve-answers';

interface SizingCardProps {
  result: CostCurveResult;
  sizing: Sizing;
  onPoint: (point: number[]) => void;
}

export function SizingCard({ result, sizing, onPoint }: SizingCardProps): ReactNode {
  const { headline, detail } = sizingWords(sizing, result.vary[0], result.currency);
  return (
    <Card component="section" aria-label="Best size">
      <Title order={2} fz={20}>
        {headline}
      </Title>
      <Text size="sm" mt={4}>
        {detail}{' '}
        {sizing.capacity > 0 && (
          <Anchor component="button" inherit underline="always" onClick={() => onPoint([sizing.capacity])}>
            Show this size
          </Anchor>
        )}
      </Text>
      <Text size="xs" c="dimmed" mt={4}>
        Every year is taken to save at this window&rsquo;s rate, with foresight and after wear, without
        interest or ageing. The power limits are the same at every size.
      </Text>
    </Card>
  );
}
