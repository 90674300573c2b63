import type { Command } from 'commander';
import { parseWorkers } from './run';

export function addWorkerCommand(program: Command): void {
  program
    .command('worker')
    .summary('help a server with its jobs, from any machine')
    .description(
      'Computes the jobs of the server whose PostgreSQL database DATABASE_URL names, until it is stopped with Ctrl+C.',
    )
    .option('--threads <number>', 'how many parts to compute at once (default: the cores)', parseWorkers)
    .addHelpText(
      'after',
      `
Example:
  DATABASE_URL=postgres://gridhull:secret@db.example/gridhull gridhull worker`,
    )
    .action(async ({ threads }: { threads?: number }) => {
      const { work } = await import('../server');
      await work(threads);
    });
}
