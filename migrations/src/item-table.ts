import { Table, type TableColumnOptions } from 'typeorm';

/** Released migrations depend on these columns, so they never change. */
export const itemTable = (name: string, columns: TableColumnOptions[]): Table =>
  new Table({
    name,
    columns: [
      { name: 'id', type: 'varchar', isPrimary: true },
      { name: 'name', type: 'varchar' },
      { name: 'createdAt', type: 'varchar' },
      ...columns,
    ],
  });
