import type { CostCurveResult } from '@gridhull/contracts';
import { Anchor } from '@mantine/core';
import { memo, type ReactNode } from 'react';
import { formatNumber, withUnit } from '../format';
import { PagedTable } from '../studies/PagedTable';
import type { Parameter } from './parameters';

interface BreakpointTableProps {
  result: CostCurveResult;
  parameter: Parameter;
  onPoint: (point: number[]) => void;
}

export const BreakpointTable = memo(function BreakpointTable({
  result: { breakpoints = [] },
  parameter: { symbol, unit },
  onPoint,
}: BreakpointTableProps): ReactNode {
  if (breakpoints.length === 0) return null;
  return (
    <PagedTable
      title="Breakpoints"
      description={`A slope is what one more unit of ${symbol} adds to the cost. Where both are equal, only the curvature changes.`}
      columns={[
        { title: withUnit(symbol, unit) },
        { title: 'Slope below', numeric: true },
        { title: 'Slope above', numeric: true },
      ]}
      count={breakpoints.length}
      row={(index) => {
        const { at, leftSlope, rightSlope } = breakpoints[index];
        return [
          <Anchor component="button" inherit onClick={() => onPoint([at])}>
            {formatNumber(at, 5)}
          </Anchor>,
          formatNumber(leftSlope, 5),
          formatNumber(rightSlope, 5),
        ];
      }}
    />
  );
});
