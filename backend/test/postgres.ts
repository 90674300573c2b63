import { randomUUID } from 'node:crypto';
import { Client } from 'pg';

export async function query(url, text) {
  const client = new Client(url);
  await client.connect();
  return (await client.query(text).finally(() => client.end())).rows;
}

/** The address of a new, empty database on the server of scripts/with-postgres.sh. */
export async function newDatabase() {
  const url = new URL(process.env.GRIDHULL_TEST_POSTGRES);
  const name = `test_${randomUUID().replaceAll('-', '')}`;
  await query(url.href, `CREATE DATABASE ${name}`);
  url.pathname = name;
  return url.href;
}
