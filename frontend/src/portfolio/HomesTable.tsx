import type { HomeBills, PortfolioResult } from '@gridhull/contracts';
import { resultCsv } from '@gridhull/studies/portable';
import { Button } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import { type ReactNode, useMemo, useState } from 'react';
import { formatMoney, withUnit } from '../format';
import { download } from '../studies/download';
import { PagedTable, type Sorting } from '../studies/PagedTable';
import { byName } from './homes';
import { tariffLabels } from './verdict';

export const signedMoney = (change: number): string =>
  (change > 0 && formatMoney(change) !== formatMoney(0) ? '+' : '') + formatMoney(change);

/** A home's bills, and then their changes from the present one. */
const amountsOf = ({ bills }: HomeBills, present: number): number[] => [
  ...bills,
  ...bills.map((bill) => bill - bills[present]).toSpliced(present, 1),
];

export function HomesTable({ result }: { result: PortfolioResult }): ReactNode {
  const { homes, present, currency } = result;
  const [sorting, setSorting] = useState<Sorting>({ column: 0, descending: false });
  const rows = useMemo(() => {
    const { column, descending } = sorting;
    const all = homes.map((home) => ({ name: home.name, amounts: amountsOf(home, present) }));
    all.sort((a, b) =>
      column === 0 ? byName(a.name, b.name) : a.amounts[column - 1] - b.amounts[column - 1],
    );
    return descending ? all.reverse() : all;
  }, [homes, present, sorting]);
  const labels = tariffLabels(result);
  const titles = [...labels, ...labels.toSpliced(present, 1).map((label) => `Change under ${label}`)];
  return (
    <PagedTable
      title={withUnit('Bills of the homes', currency)}
      description="Choose a heading to sort by it. The file also lists the homes that were left out."
      columns={[{ title: 'Home' }, ...titles.map((title) => ({ title, numeric: true }))]}
      count={rows.length}
      row={(index) => [
        rows[index].name,
        ...rows[index].amounts.map((amount, column) =>
          (column < labels.length ? formatMoney : signedMoney)(amount),
        ),
      ]}
      sorting={sorting}
      onSort={setSorting}
    >
      <Button
        size="xs"
        variant="default"
        w="fit-content"
        my={4}
        leftSection={<IconDownload size={16} />}
        onClick={() => download('Portfolio bills', 'csv', resultCsv(result))}
      >
        Table as CSV
      </Button>
    </PagedTable>
  );
}
