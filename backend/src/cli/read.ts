import {
  type Fault,
  figure,
  type Reading,
  type ReadOptions,
  readOptionsSchema,
  Refusal,
  validate,
} from '@gridhull/contracts';
import { readSeries } from '@gridhull/series';
import type { Command } from 'commander';
import { print, readInput, warn } from './terminal';

const flagOf = (option: string): string =>
  `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

/** The reader names its options as a study does. Here they are flags. */
function inTermsOfFlags(fault: Fault): Fault {
  const isOption = fault.field !== undefined && fault.field in readOptionsSchema.shape;
  return isOption ? { ...fault, field: flagOf(fault.field ?? '') } : fault;
}

function describe({ values, unit, lower, columns, column, understood }: Reading): string {
  const known = values.filter((value) => value !== null);
  const least = known.reduce((a, b) => Math.min(a, b), Infinity);
  const most = known.reduce((a, b) => Math.max(a, b), -Infinity);
  const mean = known.reduce((a, b) => a + b, 0) / known.length;
  const others = columns.filter((name) => name !== column);
  const rows = [
    ...understood.map(({ topic, finding }) => [topic, finding]),
    ['Gaps', `${values.length - known.length} of the steps`],
    [
      'Values',
      `${figure(least)} to ${figure(most)} ${unit}, mean ${figure(mean)}${lower ? ', with a band' : ''}`,
    ],
    ...(others.length > 0 ? [['Other columns', others.join(', ')]] : []),
  ];
  const width = Math.max(...rows.map(([topic]) => topic.length));
  return rows.map(([topic, finding]) => `${topic.padEnd(width)}  ${finding}`).join('\n');
}

async function read(path: string, { json, ...flags }: ReadOptions & { json?: true }): Promise<void> {
  const bytes = await readInput(path);
  try {
    const reading = await readSeries(bytes, validate(readOptionsSchema, flags));
    const { start, stepMinutes, unit, values, lower, upper } = reading;
    warn(reading.warnings);
    print(json ? JSON.stringify({ start, stepMinutes, unit, values, lower, upper }) : describe(reading));
  } catch (error) {
    throw error instanceof Refusal ? new Refusal(error.faults.map(inTermsOfFlags)) : error;
  }
}

export function addReadCommand(program: Command): void {
  const command = program
    .command('read')
    .summary('show how a file of load, PV or prices is understood')
    .description('Shows how a file is understood. Options are needed only for what the file leaves unsaid.')
    .argument('<file>', 'a CSV file, or - for standard input');
  for (const [option, schema] of Object.entries(readOptionsSchema.shape)) {
    const flag = flagOf(option);
    const form = schema.unwrap();
    const value = 'options' in form ? form.options.join('|') : flag.split('-').at(-1);
    command.option(
      `${flag} <${value}>`,
      schema.description?.replace(/^./, (first) => first.toLowerCase()),
    );
  }
  command
    .option('--json', 'print the series as JSON: power in kW, prices per kWh')
    .addHelpText(
      'after',
      `
Examples:
  gridhull read forecast.csv
  gridhull read meter.csv --column consumed --time-zone America/Denver
  gridhull read prices.csv --unit EUR/MWh --date-order dmy --json`,
    )
    .action(read);
}
