import { randomUUID } from 'node:crypto';
import type { StoredItem } from '@gridhull/contracts';
import { NotFoundException } from '@nestjs/common';
import type { QueryDeepPartialEntity, Repository, SelectQueryBuilder } from 'typeorm';

export type NewRow<Row> = Omit<Row, 'id' | 'createdAt'>;

/**
 * One table of named items. Columns marked `select: false` are bulky, and only `whole` reads them.
 * Every write is one statement, so it is atomic on SQLite's single shared connection too.
 */
export class Shelf<Row extends StoredItem> {
  constructor(
    private readonly rows: Repository<Row>,
    private readonly noun: string,
  ) {}

  /** Newest first. */
  list(): Promise<Row[]> {
    return this.rows
      .createQueryBuilder('item')
      .orderBy('item.createdAt', 'DESC')
      .addOrderBy('item.name')
      .getMany();
  }

  has(id: string): Promise<boolean> {
    return this.withId(id).getExists();
  }

  async brief(id: string): Promise<Row> {
    return (await this.withId(id).getOne()) ?? this.missing(id);
  }

  async whole(id: string): Promise<Row> {
    const columns = this.rows.metadata.columns.map(({ propertyPath }) => `item.${propertyPath}`);
    return (await this.withId(id).select(columns).getOne()) ?? this.missing(id);
  }

  /** Adds an item, unless `id` is given and already taken. Resolves to its id. */
  async add(fields: NewRow<Row>, id: string = randomUUID()): Promise<string> {
    await this.insert([{ ...fields, id }]);
    return id;
  }

  /** Adds every item or none. Resolves to their ids. */
  async addAll(items: NewRow<Row>[]): Promise<string[]> {
    const rows = items.map((fields) => ({ ...fields, id: randomUUID() }));
    await this.insert(rows);
    return rows.map(({ id }) => id);
  }

  async change(id: string, fields: Partial<Row>): Promise<Row> {
    await this.brief(id);
    await this.rows.update(id, fields as QueryDeepPartialEntity<Row>);
    return this.brief(id);
  }

  async remove(id: string): Promise<void> {
    await this.brief(id);
    await this.rows.delete(id);
  }

  private async insert(items: (NewRow<Row> & { id: string })[]): Promise<void> {
    const createdAt = new Date().toISOString();
    const rows = items.map((item) => ({ ...item, createdAt }) as QueryDeepPartialEntity<Row>);
    await this.rows.createQueryBuilder().insert().values(rows).orIgnore().updateEntity(false).execute();
  }

  private withId(id: string): SelectQueryBuilder<Row> {
    // No id holds a NUL, and PostgreSQL would fail on one.
    return this.rows.createQueryBuilder('item').where('item.id = :id', { id: id.replaceAll('\0', ' ') });
  }

  private missing(id: string): never {
    throw new NotFoundException(`There is no ${this.noun} with the id ${id}; it may have been deleted`);
  }
}
