import {
  type Fault,
  figure,
  type ImportOptions,
  importOptionsSchema,
  type Reading,
  Refusal,
  validate,
  withoutUnit,
} from '@gridhull/contracts';
import {
  counted,
  findGaps,
  GAP_FILLS,
  gridFrom,
  seriesCsv,
  stepNamer,
  summariseGaps,
} from '@gridhull/series';
import { type Command, Option } from 'commander';
import { SeriesReader } from '../series-reader';
import { print, printRows, readInput, warn } from './terminal';

const flagOf = (option: string): string =>
  `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

/** The reader names its options as a study does. Here they are flags. */
function inTermsOfFlags(fault: Fault): Fault {
  const isOption = fault.field !== undefined && fault.field in importOptionsSchema.shape;
  return isOption ? { ...fault, field: flagOf(fault.field ?? '') } : fault;
}

/** The earliest gaps by their times, a row each. */
function gapRows({ start, stepMinutes, values, timeZone = 'UTC' }: Reading): string[][] {
  const { steps, count, first } = summariseGaps(findGaps(values));
  if (count === 0) return [['Gaps', 'none']];
  const time = stepNamer(gridFrom({ start, stepMinutes, timeZone }, values.length));
  return [
    ['Gaps', `${counted(steps, 'step')} in ${counted(count, 'gap')} (${timeZone}); --fill fills them`],
    ...first.map(([from, to]) => ['', `${time(from)} to ${time(to)}`]),
    ...(count > first.length ? [['', `and ${count - first.length} more`]] : []),
  ];
}

function rowsOf(reading: Reading): string[][] {
  const { values, unit, lower, columns, column, understood, filled } = reading;
  const known = values.filter((value) => value !== null);
  const least = known.reduce((a, b) => Math.min(a, b), Infinity);
  const most = known.reduce((a, b) => Math.max(a, b), -Infinity);
  const mean = known.reduce((a, b) => a + b, 0) / known.length;
  const others = columns.filter((name) => name !== column);
  return [
    ...understood.map(({ topic, finding }) => [topic, finding]),
    ...gapRows(reading),
    ...(filled
      ? [
          [
            'Filled',
            `${counted(summariseGaps(filled.runs).steps, 'step')} with ${GAP_FILLS[filled.fill].filledWith}`,
          ],
        ]
      : []),
    [
      'Values',
      `${figure(least)} to ${figure(most)} ${unit}, mean ${figure(mean)}${lower ? ', with a band' : ''}`,
    ],
    ...(others.length > 0 ? [['Other columns', others.join(', ')]] : []),
  ];
}

type Flags = Omit<ImportOptions, 'year'> & { year?: string; json?: true; csv?: true };

async function read(path: string, { json, csv, year, ...flags }: Flags): Promise<void> {
  const bytes = await readInput(path);
  try {
    const options = validate(importOptionsSchema, {
      ...flags,
      year: year && /^\d+$/.test(year) ? Number(year) : year,
    });
    const reading = await new SeriesReader(bytes).read(options);
    const { start, stepMinutes, unit, values, lower, upper, filled, column, timeZone = 'UTC' } = reading;
    warn(reading.warnings);
    if (json) print(JSON.stringify({ start, stepMinutes, unit, values, lower, upper, filled }));
    else if (csv) print(seriesCsv(reading, withoutUnit(column), timeZone));
    else printRows(rowsOf(reading));
  } catch (error) {
    throw error instanceof Refusal ? new Refusal(error.faults.map(inTermsOfFlags)) : error;
  }
}

export function addReadCommand(program: Command): void {
  const command = program
    .command('read')
    .summary('show how a file of load, PV or prices is understood')
    .description('Shows how a file is understood. Options are needed only for what the file leaves unsaid.')
    .argument('<file>', 'a CSV, text, xlsx, JSON or XML file, or - for standard input');
  for (const [option, schema] of Object.entries(importOptionsSchema.shape)) {
    const flag = flagOf(option);
    const form = schema.unwrap();
    const value = 'options' in form ? form.options.join('|') : flag.split('-').at(-1);
    const help = schema.description?.replace(/^./, (first) => first.toLowerCase());
    command.option(form.type === 'boolean' ? flag : `${flag} <${value}>`, help);
    if (option === 'cumulative')
      command.option('--no-cumulative', 'the values are not, though they only rise');
  }
  command
    .option('--json', 'print the series as JSON: power in kW, prices per kWh')
    .addOption(new Option('--csv', 'print the series as CSV, with offsets and units').conflicts('json'))
    .addHelpText(
      'after',
      `
Examples:
  gridhull read forecast.csv
  gridhull read meter.csv --column consumed --time-zone America/Denver
  gridhull read prices.csv --unit EUR/MWh --date-order dmy --json
  gridhull read meter.xlsx --sheet 2025 --cumulative --fill line --csv > load.csv`,
    )
    .action(read);
}
