import { Card, Group, Pagination, Table, Text, Title, UnstyledButton } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { deferred } from './deferred';
import classes from './paged-table.module.css';

const PAGE_SIZE = 12;
const SORT_MARKS = { ascending: '↑', descending: '↓', none: '' };

export interface Sorting {
  column: number;
  descending: boolean;
}

interface PagedTableProps {
  title: string;
  description?: string;
  columns: { title: string; numeric?: boolean }[];
  count: number;
  /** Shown between the title and the table. */
  children?: ReactNode;
  /** The cells of a row; only the rows on the page are asked for. */
  row: (index: number) => ReactNode[];
  /** The order that the rows are in. With `onSort`, each heading is a button. */
  sorting?: Sorting;
  onSort?: (sorting: Sorting) => void;
}

export const PagedTable = deferred(function PagedTable({
  title,
  description,
  columns,
  count,
  row,
  children,
  sorting,
  onSort,
}: PagedTableProps): ReactNode {
  const [wanted, setPage] = useState(1);
  const pages = Math.max(1, Math.ceil(count / PAGE_SIZE));
  const page = Math.min(wanted, pages);
  const first = (page - 1) * PAGE_SIZE;
  const indices = Array.from({ length: Math.min(PAGE_SIZE, count - first) }, (_, offset) => first + offset);
  const align = (column: number): 'right' | 'left' => (columns[column].numeric ? 'right' : 'left');
  const orderOf = (column: number): 'ascending' | 'descending' | undefined =>
    sorting?.column === column ? (sorting.descending ? 'descending' : 'ascending') : undefined;
  const sortBy = (column: number): void => {
    setPage(1);
    onSort?.({ column, descending: orderOf(column) === 'ascending' });
  };
  return (
    <Card>
      <Group justify="space-between" mb={4}>
        <Title order={2} size="h3">
          {title}
        </Title>
        {pages > 1 && (
          <Pagination
            size="sm"
            total={pages}
            value={page}
            onChange={setPage}
            getControlProps={(control) => ({ 'aria-label': `${title}: ${control} page` })}
          />
        )}
      </Group>
      {description && (
        <Text size="xs" c="dimmed" mb={4}>
          {description}
        </Text>
      )}
      {children}
      <Table.ScrollContainer
        minWidth={0}
        type="native"
        tabIndex={0}
        role="group"
        aria-label={`${title}, scrollable`}
      >
        <Table aria-label={title} fz="xs" highlightOnHover>
          <Table.Thead>
            <Table.Tr>
              {columns.map((column, index) => (
                <Table.Th
                  key={index}
                  scope="col"
                  aria-sort={orderOf(index)}
                  miw={Math.min(130, 5 * column.title.length)}
                  ta={align(index)}
                  style={{ verticalAlign: 'bottom' }}
                >
                  {onSort ? (
                    <UnstyledButton fz="inherit" fw="inherit" ta="inherit" onClick={() => sortBy(index)}>
                      {column.title}&nbsp;<span aria-hidden>{SORT_MARKS[orderOf(index) ?? 'none']}</span>
                    </UnstyledButton>
                  ) : (
                    column.title
                  )}
                </Table.Th>
              ))}
            </Table.Tr>
          </Table.Thead>
          <Table.Tbody className={classes.rows}>
            {indices.map((index) => (
              <Table.Tr key={index}>
                {row(index).map((cell, column) => (
                  <td key={column} style={{ textAlign: align(column) }}>
                    {cell}
                  </td>
                ))}
              </Table.Tr>
            ))}
          </Table.Tbody>
        </Table>
      </Table.ScrollContainer>
    </Card>
  );
});
