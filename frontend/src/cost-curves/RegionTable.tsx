import type { CostCurveResult, CostRegion } from '@gridhull/contracts';
import { Anchor } from '@mantine/core';
import { memo, type ReactNode } from 'react';
import { formatNumber } from '../format';
import { PagedTable } from '../studies/PagedTable';
import { Formula } from './Formula';
import type { Parameter } from './parameters';

interface RegionTableProps {
  result: CostCurveResult;
  parameters: Parameter[];
  onPoint: (point: number[]) => void;
}

export const RegionTable = memo(function RegionTable({
  result,
  parameters,
  onPoint,
}: RegionTableProps): ReactNode {
  const coordinates = ({ vertices }: CostRegion): number[][] =>
    parameters.map((_, axis) => vertices.map((vertex) => vertex[axis]));
  const row = (index: number): ReactNode[] => {
    const region = result.regions[index];
    const centre = coordinates(region).map((values) => values.reduce((a, b) => a + b) / values.length);
    return [
      <Anchor component="button" inherit onClick={() => onPoint(centre)}>
        Region {index + 1}
      </Anchor>,
      ...coordinates(region).map(
        (values) => `${formatNumber(Math.min(...values))} to ${formatNumber(Math.max(...values))}`,
      ),
      <Formula terms={region.cost} parameters={parameters} />,
    ];
  };
  return (
    <PagedTable
      title="Formulas"
      description="Coefficients are shown to five digits; the downloads have them all."
      columns={[
        { title: 'Region' },
        ...parameters.map(({ symbol }) => ({ title: `Span of ${symbol}` })),
        { title: 'Cost' },
      ]}
      count={result.regions.length}
      row={row}
    />
  );
});
