import type { MigrationInterface, QueryRunner } from 'typeorm';
import { itemTable } from './item-table';

export class AddTokens1797770000000 implements MigrationInterface {
  readonly name = 'AddTokens1797770000000';

  async up(runner: QueryRunner): Promise<void> {
    await runner.createTable(
      itemTable('token', [
        { name: 'hash', type: 'varchar', isUnique: true },
        { name: 'access', type: 'varchar' },
      ]),
    );
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.dropTable('token');
  }
}
