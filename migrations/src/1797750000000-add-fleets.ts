import type { MigrationInterface, QueryRunner } from 'typeorm';
import { itemTable } from './item-table';

export class AddFleets1797750000000 implements MigrationInterface {
  readonly name = 'AddFleets1797750000000';

  async up(runner: QueryRunner): Promise<void> {
    const unit = { name: 'unit', type: 'varchar' };
    await runner.createTable(itemTable('fleet', [unit, { name: 'generators', type: 'text' }]));
    await runner.createTable(itemTable('battery', [unit, { name: 'battery', type: 'text' }]));
  }

  async down(runner: QueryRunner): Promise<void> {
    for (const table of ['battery', 'fleet']) await runner.dropTable(table);
  }
}
