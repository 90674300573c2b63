import type { Bill } from '@gridhull/contracts';
import type { ReactNode } from 'react';
import { formatMoney, formatMonth, withUnit } from '../format';
import { PagedTable } from '../studies/PagedTable';
import { partsIn } from './bill-parts';

export function BillTable({ bill, currency }: { bill: Bill; currency?: string }): ReactNode {
  const parts = [...partsIn(bill.months), { key: 'total' as const, label: 'Total' }];
  const months = bill.months.map((month) => ({ ...month, name: formatMonth(month.month) }));
  const rows = months.length > 1 ? [{ ...bill, name: 'Whole window' }, ...months] : months;
  return (
    <PagedTable
      title={withUnit('Bill by month', currency)}
      columns={[{ title: 'Month' }, ...parts.map(({ label }) => ({ title: label, numeric: true }))]}
      count={rows.length}
      row={(index) => [rows[index].name, ...parts.map(({ key }) => formatMoney(rows[index][key]))]}
    />
  );
}
