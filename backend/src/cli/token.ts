import type { Command } from 'commander';
import type { Tokens } from '../access/tokens';
import { print, printRows } from './terminal';

const withTokens = async <Value>(work: (tokens: Tokens) => Promise<Value>): Promise<Value> =>
  (await import('../server')).withTokens(work);

export function addTokenCommand(program: Command): void {
  const token = program
    .command('token')
    .summary('create, list and revoke the tokens that open a server')
    .description('Manages the tokens in the store. A running server follows each change at once.');
  token
    .command('create')
    .description('print a new token; only its hash is stored')
    .argument('<name>', 'whose token it is')
    .option('--read-only', 'let it read and run studies, but store nothing')
    .action(async (name: string, { readOnly }: { readOnly?: true }) => {
      print(await withTokens((tokens) => tokens.create(name, readOnly ? 'read-only' : 'read-write')));
      console.error('Keep this token: it cannot be shown again.');
    });
  token
    .command('list')
    .description('list the tokens by name')
    .action(async () => {
      const all = await withTokens((tokens) => tokens.list());
      if (all.length === 0) print('There are no tokens. Make one with: gridhull token create NAME');
      else
        printRows(
          all.map(({ name, access, createdAt }) => [name, `${access}, made ${createdAt.slice(0, 10)}`]),
        );
    });
  token
    .command('revoke')
    .description('end a token')
    .argument('<name>', 'as the list shows it')
    .action(async (name: string) => {
      await withTokens((tokens) => tokens.revoke(name));
      print(`Revoked the token "${name}"`);
    });
}
