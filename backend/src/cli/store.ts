import type { Command } from 'commander';
import { print } from './terminal';

const WHICH_STORE = 'The store is the one in DATABASE_URL if that is set, else the one in GRIDHULL_DATA_DIR.';

export function addStoreCommands(program: Command): void {
  program
    .command('backup')
    .summary('write the store to one file')
    .description(`Writes the store to one file, also while the server runs. ${WHICH_STORE}`)
    .argument('[file]', "a new file (default: one in the data folder's backups)")
    .action(async (file?: string) => print(await (await import('../server')).backUp(file)));
  program
    .command('restore')
    .summary('make the store a copy of a backup')
    .description(
      `Makes the store a copy of a backup. ${WHICH_STORE} An SQLite store that is replaced is kept among the backups; a PostgreSQL database must be empty.`,
    )
    .argument('<file>', 'a file that gridhull backup wrote')
    .action(async (file: string) => print(await (await import('../server')).restore(file)));
  program
    .command('copy-store')
    .summary('copy the SQLite store to PostgreSQL')
    .description(
      'Copies the SQLite store in GRIDHULL_DATA_DIR to the empty PostgreSQL database in DATABASE_URL.',
    )
    .action(async () => print(await (await import('../server')).copyStore()));
}
