import { randomUUID } from 'node:crypto';
import type { StoredItem } from '@gridhull/contracts';
import { NotFoundException } from '@nestjs/common';
import type { QueryDeepPartialEntity, Repository, SelectQueryBuilder } from 'typeorm';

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
  async add(fields: Omit<Row, 'id' | 'createdAt'>, id: string = randomUUID()): Promise<string> {
    const row = { ...fields, id, createdAt: new Date().toISOString() } as QueryDeepPartialEntity<Row>;
    await this.rows.createQueryBuilder().insert().values(row).orIgnore().updateEntity(false).execute();
    return id;
  }

  async change(id: string, fields: Partial<Row>): Promise<Row> {
    await this.rows.update(id, fields as QueryDeepPartialEntity<Row>);
    return this.brief(id);
  }

  async remove(id: string): Promise<void> {
    const { affected } = await this.rows.delete(id);
    if (!affected) this.missing(id);
  }

  private withId(id: string): SelectQueryBuilder<Row> {
    return this.rows.createQueryBuilder('item').where('item.id = :id', { id });
  }

  private missing(id: string): never {
    throw new NotFoundException(`There is no ${this.noun} with the id ${id}; it may have been deleted`);
  }
}
