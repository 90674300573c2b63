import type { MigrationInterface, QueryRunner } from 'typeorm';
import { itemTable } from './item-table';

export class CreateStore1797724800000 implements MigrationInterface {
  readonly name = 'CreateStore1797724800000';

  async up(runner: QueryRunner): Promise<void> {
    const bytes = runner.dataSource.options.type === 'postgres' ? 'bytea' : 'blob';
    await runner.createTable(
      itemTable('forecast', [
        { name: 'kind', type: 'varchar' },
        { name: 'start', type: 'varchar' },
        { name: 'stepMinutes', type: 'double precision' },
        { name: 'unit', type: 'varchar' },
        { name: 'timeZone', type: 'varchar', isNullable: true },
        { name: 'steps', type: 'integer' },
        { name: 'missing', type: 'integer' },
        { name: 'filledSteps', type: 'integer' },
        { name: 'filled', type: 'text', isNullable: true },
        { name: 'hasBand', type: 'boolean' },
        { name: 'series', type: bytes },
      ]),
    );
    await runner.createTable(itemTable('tariff', [{ name: 'tariff', type: 'text' }]));
    await runner.createTable(
      itemTable('study', [
        { name: 'kind', type: 'varchar' },
        { name: 'study', type: 'text' },
        { name: 'result', type: 'text' },
      ]),
    );
  }

  async down(runner: QueryRunner): Promise<void> {
    for (const table of ['study', 'tariff', 'forecast']) await runner.dropTable(table);
  }
}
