import {
  type DemandPeriod,
  figure,
  Refusal,
  type Tariff,
  tariffSchema,
  type Tier,
  validate,
} from '@gridhull/contracts';
import { readUrdb } from '@gridhull/tariffs';
import type { Command } from 'commander';
import { print, printRows, readInput, warn } from './terminal';

const when = ({ from, to, days, months }: DemandPeriod): string =>
  [`${from}–${to}`, days?.join(' '), months && `months ${months.join(' ')}`].filter(Boolean).join(', ');

function rowsOf(tariff: Tariff): string[][] {
  const { currency = '', price, exportPrice, tiers, demandCharge, netMetering, feedIn } = tariff;
  const money = (amount: number, unit: string): string => `${figure(amount)} ${currency}/${unit}`;
  const ladder = (first: number, unit: string, steps: Tier[] = []): string => {
    const span = unit === 'kW' ? '' : tariff.tiersPer === 'average-day' ? ' a day' : ' a month';
    const higher = steps.map(
      ({ above, surcharge }) => `${figure(first + surcharge)} above ${above} ${unit}${span}`,
    );
    return [money(first, unit), ...higher].join(', ');
  };
  const standing = (topic: string, charge: Tariff['fixedCharge']): string[][] =>
    charge ? [[topic, money(charge.amount, charge.per)]] : [];
  const paid = feedIn ? `all PV is sold at ${money(feedIn.price, 'kWh')}` : money(Number(exportPrice), 'kWh');
  return [
    ['Rate', tariff.name ?? 'without a name'],
    ['Base price', ladder(Number(price), 'kWh', tiers)],
    ...tariff.periods.map((period) => [
      period.name,
      `${ladder(period.price, 'kWh', period.tiers ?? tiers)}${period.exportPrice === undefined ? '' : `, export ${figure(period.exportPrice)}`}; ${when(period)}`,
    ]),
    [
      'Export',
      netMetering ? `net metering, with a surplus paid ${money(netMetering.surplusPrice, 'kWh')}` : paid,
    ],
    ...(demandCharge ? [['Demand charge', money(demandCharge, 'kW')]] : []),
    ...(tariff.demandPeriods ?? []).map((period) => [
      period.name,
      `${ladder(period.price, 'kW', period.tiers)}; ${when(period)}`,
    ]),
    ...standing('Fixed charge', tariff.fixedCharge),
    ...standing('Minimum charge', tariff.minimumCharge),
  ];
}

async function showTariff(path: string, { json, item }: { json?: true; item?: number }): Promise<void> {
  const bytes = await readInput(path);
  try {
    const { tariff, warnings } = readUrdb(bytes, item);
    warn(warnings);
    if (json) print(JSON.stringify(tariff));
    else printRows(rowsOf(validate(tariffSchema, tariff)));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw new Refusal(
      error.faults.map((fault) => (fault.field === 'item' ? { ...fault, field: '--item' } : fault)),
    );
  }
}

export function addTariffCommand(program: Command): void {
  program
    .command('tariff')
    .summary('show how a URDB rate is understood')
    .description(
      "Shows how a rate of OpenEI's Utility Rate Database is understood, and what a bill leaves out.",
    )
    .argument('<file>', 'a JSON file, or - for standard input')
    .option('--item <number>', 'which rate, counted from 1, where the file holds several', Number)
    .option('--json', 'print the tariff as JSON, for use in a study')
    .action(showTariff);
}
