import type { BatteryVariant, DispatchResult } from '@gridhull/contracts';
import { Card, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { TimeCharts } from '../charts';
import { formatNumber, largest, withUnit } from '../format';
import { PagedTable } from '../studies/PagedTable';
import { bandChart, hullBands } from './dispatch-charts';
import { formatCost, INEXACT, type SolvedDispatch, widths } from './readiness';

const COMPARED = ['generation', 'batteryPower', 'stored'];

const columnsOf = ({ unit, currency }: DispatchResult): string[] => [
  'Battery',
  withUnit('Expected cost', currency),
  `Widest band (${unit})`,
  `Mean band (${unit})`,
  `Inverter power (${unit})`,
  `Storage (${unit}h)`,
];

function rowOf({ name, cost, hull, reserve }: BatteryVariant): string[] {
  const band = widths(hull.generation);
  const mean = band.reduce((sum, width) => sum + width, 0) / band.length;
  return [
    hull.exact ? name : `${name} (approximate)`,
    formatCost(cost),
    ...[largest(band), mean, reserve.inverterPower, reserve.storage].map((value) => formatNumber(value)),
  ];
}

/** Fig. 4 of the interval QP paper: a column for each battery, and one scale along each row. */
export function BatteryVariants({
  solved: { study, result },
  variants,
}: {
  solved: SolvedDispatch;
  variants: BatteryVariant[];
}): ReactNode {
  const columns = variants.map(({ name, battery, hull, schedule }) =>
    hullBands({ study: { ...study, battery }, result: { ...result, hull } })
      .filter(({ quantity }) => COMPARED.includes(quantity))
      .map((band) => ({ ...bandChart(band, schedule), title: `${name}: ${band.title}` })),
  );
  const across = variants.length === 4 ? 2 : Math.min(3, variants.length);
  const groups = Array.from({ length: Math.ceil(columns.length / across) }, (_, group) =>
    columns.slice(group * across, (group + 1) * across),
  );
  return (
    <>
      <PagedTable
        title="Batteries side by side"
        columns={columnsOf(result).map((title, column) => ({ title, numeric: column > 0 }))}
        count={variants.length}
        row={(index) => rowOf(variants[index])}
      >
        {variants.some(({ hull }) => !hull.exact) && (
          <Text size="sm" fw={600}>
            {INEXACT}
          </Text>
        )}
      </PagedTable>
      {groups.map((group, index) => (
        <Card key={index}>
          <TimeCharts
            grid={result}
            columns={group.length}
            charts={COMPARED.flatMap((_, row) =>
              group.map((column) => ({
                ...column[row],
                scaledWith: columns.map((other) => other[row].traces[0]),
              })),
            )}
          />
        </Card>
      ))}
    </>
  );
}
