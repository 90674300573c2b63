import type { DispatchResult, DispatchStudy } from '@gridhull/contracts';
import { Badge, Card, Group, Pagination, Text } from '@mantine/core';
import { memo, type ReactNode, useState } from 'react';
import { TimeCharts } from '../charts';
import { formatMoney, formatNumber, formatQuantity, formatRange, largest } from '../format';
import { Warnings } from '../states';
import { type Figure, Figures } from '../studies/Figures';
import { PagedTable } from '../studies/PagedTable';
import { ResultTable } from '../studies/ResultTable';
import type { SolvedOf } from '../studies/useStudyRun';
import { dispatchCharts } from './dispatch-charts';

const GENERATORS_A_PAGE = 8;

function figuresOf({ cost, currency, unit, hull, reserve }: DispatchResult, hasBattery: boolean): Figure[] {
  const { up, down } = reserve.generation;
  const figures: Figure[] = [
    {
      label: 'Expected cost',
      value: formatMoney(cost),
      unit: currency,
      note: `${formatRange(hull.cost.lower, hull.cost.upper, formatMoney)} over the band`,
    },
    {
      label: 'Regulating capacity',
      value: formatNumber(largest(up)),
      unit: `${unit} up`,
      note: `${formatQuantity(largest(down), unit)} down`,
    },
  ];
  if (!hasBattery) return figures;
  return [
    ...figures,
    {
      label: 'Inverter power',
      value: formatNumber(reserve.inverterPower),
      unit,
      note: 'The most that any plan uses',
    },
    {
      label: 'Storage',
      value: formatNumber(reserve.storage),
      unit: `${unit}h`,
      note: 'From emptiest to fullest',
    },
  ];
}

function ReserveTable({ result: { unit, hull, reserve } }: { result: DispatchResult }): ReactNode {
  const rows = [
    { name: 'Whole fleet', ...reserve.generation, ...hull.generation },
    ...reserve.generators.map((generator, index) => ({ ...generator, ...hull.generators[index] })),
  ];
  const row = (index: number): string[] => {
    const { name, up, down, lower, upper } = rows[index];
    return [
      name,
      ...[largest(up), largest(down), lower.reduce((a, b) => Math.min(a, b)), largest(upper)].map((value) =>
        formatNumber(value),
      ),
    ];
  };
  const columns = ['Up', 'Down', 'Least output', 'Most output'].map((title) => ({
    title: `${title} (${unit})`,
    numeric: true,
  }));
  const curtailed = formatRange(hull.curtailedEnergy.lower, hull.curtailedEnergy.upper);
  return (
    <PagedTable
      title="Capacity to hold ready"
      description={`The most that any step needs above and below the expected schedule. Curtailed PV: ${curtailed} ${unit}h.`}
      columns={[{ title: 'Generator' }, ...columns]}
      count={rows.length}
      row={row}
    />
  );
}

export const DispatchView = memo(function DispatchView({
  solved: { study, result },
}: {
  solved: SolvedOf<DispatchStudy>;
}): ReactNode {
  const [wanted, setPage] = useState(1);
  const { exact, demand, generators } = result.hull;
  const pages = Math.ceil(generators.length / GENERATORS_A_PAGE);
  const page = Math.min(wanted, pages);
  const hasWidth = demand.upper.some((upper, step) => upper > demand.lower[step]);
  const meaning = exact
    ? 'They hold the optimal plan of every forecast inside the band.'
    : 'Some plans may fall outside them.';
  return (
    <>
      <Warnings warnings={result.warnings} />
      <Figures figures={figuresOf(result, study.battery !== undefined)} />
      <Card>
        <Group gap="xs" mb="md">
          <Badge variant="light" color={exact ? undefined : 'orange'} tt="none">
            {exact ? 'Exact bands' : 'Approximate bands'}
          </Badge>
          <Text size="xs" c="dimmed" mr="auto">
            {hasWidth ? meaning : 'They have no width: pick a load or PV forecast with P10 and P90 columns.'}
          </Text>
          {pages > 1 && (
            <Pagination
              size="sm"
              total={pages}
              value={page}
              onChange={setPage}
              withControls={false}
              getItemProps={(item) => ({ 'aria-label': `Generators, page ${item}` })}
            />
          )}
        </Group>
        <TimeCharts
          grid={result}
          columns={2}
          charts={dispatchCharts(study, result, (page - 1) * GENERATORS_A_PAGE, page * GENERATORS_A_PAGE)}
        />
      </Card>
      <ReserveTable result={result} />
      <ResultTable title="Schedule and bands" result={result} />
    </>
  );
});
