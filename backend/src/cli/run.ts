import { dirname, resolve } from 'node:path';
import { Refusal } from '@gridhull/contracts';
import { resultCsv, runStudy, summarise } from '@gridhull/studies';
import { type Command, Option } from 'commander';
import { parseJson } from '../parse-json';
import { print, readInput, warn } from './terminal';

async function readStudy(path: string): Promise<unknown> {
  const bytes = await readInput(path);
  try {
    return parseJson(bytes);
  } catch (error) {
    throw error instanceof Refusal ? error.within(path === '-' ? 'standard input' : path) : error;
  }
}

async function run(path: string, { json, csv }: { json?: true; csv?: true }): Promise<void> {
  const result = await runStudy(await readStudy(path), { folder: resolve(dirname(path)) });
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
