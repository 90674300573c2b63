import { dirname, resolve } from 'node:path';
import { Refusal } from '@gridhull/contracts';
import { parseJson } from '@gridhull/series';
import { resultCsv, runStudy, summarise } from '@gridhull/studies';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { runPortfolio } from './run-portfolio';
import { print, readInput, warn } from './terminal';

const MOST_WORKERS = 1024;

export function parseWorkers(text: string): number {
  if (/^[1-9]\d*$/.test(text) && Number(text) <= MOST_WORKERS) return Number(text);
  throw new InvalidArgumentError(`Give a whole number from 1 to ${MOST_WORKERS}.`);
}

async function readStudy(path: string): Promise<unknown> {
  const bytes = await readInput(path);
  try {
    return parseJson(bytes);
  } catch (error) {
    throw error instanceof Refusal ? error.within(path === '-' ? 'standard input' : path) : error;
  }
}

async function run(
  path: string,
  { json, csv, workers }: { json?: true; csv?: true; workers?: number },
): Promise<void> {
  const study = await readStudy(path);
  const folder = resolve(dirname(path));
  const isPortfolio = (study as { kind?: unknown } | null)?.kind === 'portfolio';
  const result = await (isPortfolio ? runPortfolio(study, folder, workers) : runStudy(study, { folder }));
  warn(result.warnings);
  if (json) print(JSON.stringify(result));
  else print(csv ? resultCsv(result) : summarise(result));
}

export function addRunCommand(program: Command): void {
  program
    .command('run')
    .summary('run a study, without a server or a database')
    .description("Runs a study and prints a summary. Files that it names are read from the study's folder.")
    .argument('<study>', 'a JSON file, or - for standard input')
    .option('--json', 'print the whole result as JSON')
    .addOption(new Option('--csv', "print the result's table as CSV").conflicts('json'))
    .option(
      '--workers <number>',
      "the threads that share a portfolio's homes (default: the cores)",
      parseWorkers,
    )
    .addHelpText(
      'after',
      `
Examples:
  gridhull run home.json
  gridhull run home.json --csv > plan.csv
  gridhull run grid.json --json | jq .hull.cost`,
    )
    .action(run);
}
