import type { HomeHull } from '@gridhull/contracts';
import { Text } from '@mantine/core';
import type { ReactNode } from 'react';

/** What the shading of one plan, or of two side by side, stands for. */
export function HullNote({ hulls }: { hulls: (HomeHull | undefined)[] }): ReactNode {
  if (hulls.includes(undefined)) return null;
  return (
    <Text size="sm" c="dimmed" mb="xs" role="note" aria-label="About the bands">
      {hulls.every((hull) => hull?.exact)
        ? 'The shading holds the cheapest plan of every forecast inside the bands of load and PV. An edge is not itself a plan.'
        : 'The shading is not exact: the cheapest plan of a forecast inside the bands of load and PV may fall outside it.'}
    </Text>
  );
}
