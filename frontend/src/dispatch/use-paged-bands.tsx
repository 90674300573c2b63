import type { HullEdge } from '@gridhull/contracts';
import { Group, Pagination, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { type HullBand, isEdgeOf } from './dispatch-charts';

const GENERATORS_A_PAGE = 6;

/** The fleet's own bands, then a page of the generators', with the pager. It opens at the generator `wanted`. */
export function usePagedBands(bands: HullBand[], wanted?: HullEdge): [HullBand[], ReactNode] {
  const [turned, setTurned] = useState<{ from?: HullEdge; page: number }>({ page: 1 });
  const generators = bands.filter(({ quantity }) => quantity === 'generator');
  const rank = wanted && wanted !== turned.from ? generators.findIndex((band) => isEdgeOf(band, wanted)) : -1;
  const pages = Math.ceil(generators.length / GENERATORS_A_PAGE);
  const page = rank < 0 ? Math.min(turned.page, pages) : 1 + Math.floor(rank / GENERATORS_A_PAGE);
  const pager = pages > 1 && (
    <Group justify="space-between" mt="sm">
      <Text size="xs" c="dimmed">
        {generators.length} generators, those with the widest bands first
      </Text>
      <Pagination
        size="sm"
        total={pages}
        value={page}
        onChange={(next) => setTurned({ from: wanted, page: next })}
        withControls={false}
        getItemProps={(item) => ({ 'aria-label': `Generators, page ${item}` })}
      />
    </Group>
  );
  const shown = generators.slice((page - 1) * GENERATORS_A_PAGE, page * GENERATORS_A_PAGE);
  return [[...bands.filter(({ quantity }) => quantity !== 'generator'), ...shown], pager];
}
