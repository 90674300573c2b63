import { MIGRATIONS } from '@gridhull/migrations';
import { DataSource } from 'typeorm';

export const OLD_TARIFF = {
  id: 'old',
  name: 'Küche',
  createdAt: '2026-01-01T00:00:00.000Z',
  tariff: { price: 0.2 },
  warnings: [],
};

/** Makes a store of the first schema, with one tariff. */
export async function writeOldStore(options) {
  const store = await new DataSource({
    ...options,
    migrations: MIGRATIONS.slice(0, 1),
    migrationsRun: true,
  }).initialize();
  const { id, name, createdAt, tariff } = OLD_TARIFF;
  await store.query(
    `INSERT INTO tariff VALUES ('${id}', '${name}', '${createdAt}', '${JSON.stringify(tariff)}')`,
  );
  await store.destroy();
}

export const FUTURE_MIGRATION =
  "INSERT INTO migrations (timestamp, name) VALUES (9999999999999, 'Future9999999999999')";
