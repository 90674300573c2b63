import { type MigrationInterface, type QueryRunner, Table } from 'typeorm';
import { itemTable } from './item-table';

export class AddJobs1797760000000 implements MigrationInterface {
  readonly name = 'AddJobs1797760000000';

  async up(runner: QueryRunner): Promise<void> {
    await runner.createTable(
      itemTable('job', [
        { name: 'kind', type: 'varchar' },
        { name: 'state', type: 'varchar' },
        { name: 'parts', type: 'integer' },
        { name: 'partsDone', type: 'integer' },
        { name: 'partsInSum', type: 'integer' },
        { name: 'faults', type: 'text', isNullable: true },
        { name: 'study', type: 'text', isNullable: true },
        { name: 'sum', type: 'text', isNullable: true },
      ]),
    );
    await runner.createTable(
      new Table({
        name: 'job_part',
        columns: [
          { name: 'jobId', type: 'varchar', isPrimary: true },
          { name: 'position', type: 'integer', isPrimary: true },
          { name: 'outcome', type: 'text' },
        ],
      }),
    );
  }

  async down(runner: QueryRunner): Promise<void> {
    for (const table of ['job_part', 'job']) await runner.dropTable(table);
  }
}
