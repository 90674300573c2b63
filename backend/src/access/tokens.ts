import { createHash, randomBytes } from 'node:crypto';
import { type Access, label, Refusal, validate } from '@gridhull/contracts';
import type { DataSource, Repository } from 'typeorm';
import * as z from 'zod';
import { Shelf } from '../store/shelf';
import { TokenEntity } from './token.entity';

/** A token is 256 random bits, so a quick hash without a salt is enough. */
const hashOf = (token: string): string => createHash('sha256').update(token).digest('hex');

export class Tokens {
  private readonly rows: Repository<TokenEntity>;
  private readonly shelf: Shelf<TokenEntity>;

  constructor(store: DataSource) {
    this.rows = store.getRepository(TokenEntity);
    this.shelf = new Shelf(this.rows, 'token');
  }

  list(): Promise<TokenEntity[]> {
    return this.shelf.list();
  }

  /** Resolves to the token, which cannot be shown again. */
  async create(givenName: string, access: Access): Promise<string> {
    const { name } = validate(z.object({ name: label }), { name: givenName });
    if (await this.rows.existsBy({ name }))
      throw new Refusal({
        field: 'name',
        message: `there is already a token "${name}"; revoke it, or choose another name`,
      });
    const token = `gridhull_${randomBytes(32).toString('base64url')}`;
    await this.shelf.add({ name, access, hash: hashOf(token) });
    return token;
  }

  async revoke(name: string): Promise<void> {
    const { affected } = await this.rows.delete({ name });
    if (!affected)
      throw new Refusal({
        field: 'name',
        message: `there is no token "${name}"; gridhull token list shows the names`,
      });
  }

  async find(token: string | undefined): Promise<TokenEntity | undefined> {
    return (token && (await this.rows.findOneBy({ hash: hashOf(token) }))) || undefined;
  }
}
