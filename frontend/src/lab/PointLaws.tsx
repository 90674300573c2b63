import type { AffineLaw } from '@gridhull/contracts';
import { Card, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatNumber } from '../format';
import { PagedTable } from '../studies/PagedTable';
import { hasSigma, lawAt, lawText, solutionAt, valueText } from './laws';
import type { Scene } from './RegionCharts';
import { indexSet, subscripted } from './words';

const TITLE = 'Laws at the point';

export function PointLaws({
  scene,
  point,
  holder,
}: {
  scene: Scene;
  point: number[];
  holder: number;
}): ReactNode {
  const { result, names, valueAt } = scene;
  if (holder < 0) {
    const isPartial = !result.complete || (result.kind === 'parametric-nlp' && result.coverage.covered < 1);
    return (
      <Card role="status">
        <Title order={2} size="h3">
          {TITLE}
        </Title>
        <Text size="sm" mt={4}>
          No region holds this point. It is outside the parameter set, or the problem has no optimum there
          {isPartial && ', or this result does not reach it'}.
        </Text>
      </Card>
    );
  }
  const region = result.regions[holder];
  const overSigma = hasSigma(result);
  type Row = [name: string, value: number, law: () => string];
  const multipliers = (law: AffineLaw, name: (index: number) => string): Row[] =>
    lawAt(law, point).map((value, index) => [name(index), value, () => lawText(law, index, names, false)]);
  const rows: Row[] = [
    [
      'Value',
      valueAt(region, point),
      () => ('value' in region ? valueText(region.value, names, overSigma) : 'The objective at this x'),
    ],
    ...solutionAt(result, region, point).map((value, index): Row => [
      subscripted('x', index),
      value,
      () => lawText(region, index, names, overSigma),
    ]),
    ...('dual' in region
      ? [
          ...multipliers(region.dual, (index) => `Multiplier of row ${region.active[index] + 1}`),
          ...multipliers(region.equalityDual, (index) => `Multiplier of equality ${index + 1}`),
        ]
      : []),
  ];
  return (
    <PagedTable
      title={TITLE}
      columns={[
        { title: 'Quantity' },
        { title: 'Here', numeric: true },
        { title: `${result.kind === 'parametric-nlp' ? 'Approximate law' : 'Law'} in the region` },
      ]}
      count={rows.length}
      row={(index) => [rows[index][0], formatNumber(rows[index][1], 6), rows[index][2]()]}
    >
      <Text size="sm" role="status">
        Region {holder + 1}, with the active set <b>{indexSet(region.active)}</b>.
      </Text>
      <Text size="xs" c="dimmed">
        Rows of A count from 1 here, and from 0 in the JSON. Laws are shown to five digits.
      </Text>
    </PagedTable>
  );
}
