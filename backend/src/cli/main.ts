import type { Refusal } from '@gridhull/contracts';
import { Command, CommanderError } from 'commander';
import { version } from '../../../package.json';
import { addFleetCommand } from './fleet';
import { addReadCommand } from './read';
import { addRunCommand } from './run';
import { addServeCommand } from './serve';
import { addStoreCommands } from './store';
import { addTariffCommand } from './tariff';
import { addTokenCommand } from './token';
import { addWorkerCommand } from './worker';

const REFUSED = 2;
const OWN_FAULT = 1;

/** By name, because the server's bundle has a `Refusal` class of its own. */
const isRefusal = (error: unknown): error is Refusal => error instanceof Error && error.name === 'Refusal';

function report(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : REFUSED;
  if (isRefusal(error)) {
    for (const line of error.message.split('\n')) console.error(`error: ${line}`);
    return REFUSED;
  }
  console.error('This is a fault in Gridhull, not in your input. Please report it with the text below.');
  console.error(error);
  return OWN_FAULT;
}

// A reader such as `head` may close the pipe once it has seen enough.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  console.error(`error: the output is incomplete: ${error.message}`);
  process.exitCode = OWN_FAULT;
});

const program = new Command('gridhull')
  .description('Plans batteries and generators a day ahead, with exact cost curves and regulating bands.')
  .version(version)
  .exitOverride()
  .showHelpAfterError('Add --help to see the options.')
  .addHelpText(
    'after',
    `
Examples:
  gridhull serve                       Start the dashboard and the API
  gridhull run home.json               Run a study and print a summary
  gridhull read meter.csv --unit kWh   See how a file is understood
  gridhull tariff rate.json            See how a URDB rate is understood
  gridhull fleet case30.m              See how a fleet is understood
  gridhull token create office         Let someone sign in to a shared server

Exit status: 0 on success, 2 for refused input or a problem with no solution,
1 for a fault in Gridhull.`,
  );
addServeCommand(program);
addRunCommand(program);
addReadCommand(program);
addTariffCommand(program);
addFleetCommand(program);
addWorkerCommand(program);
addTokenCommand(program);
addStoreCommands(program);

// `process.exit` would cut short what is still queued for a pipe.
program.parseAsync().catch((error: unknown) => {
  process.exitCode = report(error);
});
