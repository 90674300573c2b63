import { type Command, InvalidArgumentError } from 'commander';
import type { ServeOptions } from '../serve';
import { dataFolder } from '../store/place';

const DEFAULT_PORT = 4280;

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError('Give a whole number from 0 to 65535.');
}

/** To Node an empty host means every address, which an unset shell variable must not choose. */
function parseHost(text: string): string {
  if (text.trim()) return text.trim();
  throw new InvalidArgumentError('Give an address such as 127.0.0.1.');
}

export function addServeCommand(program: Command): void {
  program
    .command('serve')
    .summary('serve the dashboard and the HTTP API')
    .description('Serves the dashboard and the HTTP API until it is stopped with Ctrl+C.')
    .option('--port <number>', 'the port to listen on; 0 takes any free one', parsePort, DEFAULT_PORT)
    .option('--host <address>', 'the address to listen on', parseHost, '127.0.0.1')
    .option('--require-token', 'ask for a token also on loopback, as behind a proxy')
    .addHelpText(
      'after',
      `
Data is kept in the folder GRIDHULL_DATA_DIR, now ${dataFolder()},
or in PostgreSQL if DATABASE_URL is set. Any address but loopback needs a token.

Examples:
  gridhull serve
  GRIDHULL_DATA_DIR=./store gridhull serve --port 8080`,
    )
    .action(async (options: ServeOptions) => (await import('../server')).serve(options));
}
