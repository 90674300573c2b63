import { Refusal } from '@gridhull/contracts';
import { MIGRATIONS } from '@gridhull/migrations';
import { type DataSource, MigrationExecutor } from 'typeorm';

export const CURRENT_VERSION = MIGRATIONS.length;

/** The number of migrations that a store has had. One that has had an unknown migration is refused. */
export async function schemaVersion(store: DataSource, name: string): Promise<number> {
  const known: string[] = MIGRATIONS.map((Migration) => new Migration().name);
  const applied = await new MigrationExecutor(store).getExecutedMigrations();
  const unknown = applied.find((migration) => !known.includes(migration.name));
  if (!unknown) return applied.length;
  throw new Refusal({
    message: `${name} was written by a newer Gridhull (migration ${unknown.name}), and is left as it is; upgrade Gridhull, or restore the backup that was made before that migration`,
  });
}
