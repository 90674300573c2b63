import type { DataSource, EntityManager } from 'typeorm';

type Row = Record<string, unknown>;

/** A row may hold years of values or a whole result, so few are in memory at once. */
const ROWS_AT_ONCE = 20;

export interface StoreTable {
  name: string;
  key: string[];
}

/** The tables that an SQLite store has, whatever the version of its schema. */
export async function tablesOf(sqlite: DataSource): Promise<StoreTable[]> {
  const tables = await sqlite.query<{ name: string; key: string }[]>(`
    SELECT t.name, json_group_array(c.name) AS key FROM sqlite_schema t, pragma_table_info(t.name) c
    WHERE t.type = 'table' AND t.name <> 'migrations' AND c.pk > 0 GROUP BY t.name`);
  return tables.map(({ name, key }) => ({ name, key: JSON.parse(key) as string[] }));
}

const quoted = (names: string[]): string => names.map((name) => `"${name}"`).join(', ');

const slots = ({ dataSource }: EntityManager, names: string[]): string =>
  names.map((name, index) => dataSource.driver.createParameter(name, index)).join(', ');

/** Copies between SQLite and PostgreSQL, in either direction, column for column. */
export async function copyRows(from: EntityManager, to: EntityManager, tables: StoreTable[]): Promise<void> {
  for (const { name, key } of tables) {
    let last: Row | undefined;
    do {
      const after = last ? `WHERE (${quoted(key)}) > (${slots(from, key)})` : '';
      const rows: Row[] = await from.query<Row[]>(
        `SELECT * FROM "${name}" ${after} ORDER BY ${quoted(key)} LIMIT ${ROWS_AT_ONCE}`,
        last && key.map((column) => last?.[column]),
      );
      for (const row of rows) {
        const columns = Object.keys(row);
        await to.query(
          `INSERT INTO "${name}" (${quoted(columns)}) VALUES (${slots(to, columns)})`,
          Object.values(row),
        );
      }
      last = rows.at(-1);
    } while (last);
  }
}
