import { figure, type GeneratorInput, POWER_UNITS, type PowerUnit } from '@gridhull/contracts';
import { fleetCsv, readFleet } from '@gridhull/dispatch';
import { counted } from '@gridhull/series';
import { type Command, Option } from 'commander';
import { print, printRows, readInput, warn } from './terminal';

function describe(generator: GeneratorInput, unit: PowerUnit): string {
  const {
    min = 0,
    max,
    linearCost = 0,
    quadraticCost,
    marginalCost,
    fixedCost,
    rampLimit,
    outages,
  } = generator;
  const limit = (value: typeof max): string =>
    typeof value === 'number' ? figure(value) : 'a limit by step';
  const facts = [
    max === undefined ? `from ${limit(min)} ${unit} up` : `${limit(min)} to ${limit(max)} ${unit}`,
    marginalCost
      ? `marginal cost ${marginalCost.map(({ output, cost }) => `${figure(cost)} at ${figure(output)}`).join(', ')}`
      : `cost ${figure(linearCost)}·v${quadraticCost ? ` + ${figure(quadraticCost)}·v²` : ''} an hour`,
    fixedCost && `fixed ${figure(fixedCost)} an hour`,
    rampLimit !== undefined && `ramp ${figure(rampLimit)} ${unit}/h`,
    outages?.length && counted(outages.length, 'outage'),
  ];
  return facts.filter(Boolean).join('; ');
}

async function showFleet(
  path: string,
  { unit, json, csv }: { unit: PowerUnit; json?: true; csv?: true },
): Promise<void> {
  const { generators, warnings } = await readFleet(await readInput(path), unit);
  warn(warnings);
  if (json) print(JSON.stringify(generators));
  else if (csv) print(fleetCsv(generators, unit));
  else printRows(generators.map((generator) => [generator.name, describe(generator, unit)]));
}

export function addFleetCommand(program: Command): void {
  program
    .command('fleet')
    .summary('show how a fleet CSV or a MATPOWER case is understood')
    .description('Shows the generators of a fleet CSV or a MATPOWER case, and what is left out.')
    .argument('<file>', 'a CSV or .m file, or - for standard input')
    .addOption(
      new Option('--unit <unit>', 'of the output, and of columns that state none')
        .choices(POWER_UNITS)
        .default('MW'),
    )
    .option('--json', 'print the generators as JSON, for use in a study')
    .addOption(new Option('--csv', 'print the fleet as CSV').conflicts('json'))
    .action(showFleet);
}
