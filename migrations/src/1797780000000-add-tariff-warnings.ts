import type { MigrationInterface, QueryRunner } from 'typeorm';

export class AddTariffWarnings1797780000000 implements MigrationInterface {
  readonly name = 'AddTariffWarnings1797780000000';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`ALTER TABLE "tariff" ADD COLUMN "warnings" text NOT NULL DEFAULT '[]'`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('ALTER TABLE "tariff" DROP COLUMN "warnings"');
  }
}
