import type { HomeScheduleResult } from '@gridhull/contracts';
import { planHome, planWithoutBattery } from '@gridhull/home';
import { ANY_CURRENCY, type Table, timeTable, timingOf } from '@gridhull/series';
import { highest, lowest, toList, total } from '../lists';
import { aligned, amount, heading } from '../wording';
import { type ResolvedHome, resolveHome } from './home';
import type { Kind } from './kind';

function solve({ grid, problem }: ResolvedHome, currency: string | undefined): HomeScheduleResult {
  const plan = planHome(problem);
  const without = planWithoutBattery(problem);
  return {
    kind: 'home-schedule',
    ...timingOf(grid),
    ...(currency && { currency }),
    cost: plan.cost,
    costWithoutBattery: without?.cost ?? null,
    saving: without ? without.cost - plan.cost : null,
    peakImport: plan.peakImport,
    peakImportWithoutBattery: without?.peakImport ?? null,
    series: {
      load: toList(problem.load),
      pv: toList(problem.pv),
      importPrice: toList(problem.importPrice),
      exportPrice: toList(problem.exportPrice === 'import' ? problem.importPrice : problem.exportPrice),
      import: toList(plan.import),
      export: toList(plan.export),
      charge: toList(plan.charge),
      discharge: toList(plan.discharge),
      curtailed: toList(plan.curtailed),
      stored: toList(plan.stored),
      storedValue: toList(plan.storedValue),
    },
    warnings: [],
  };
}

function table(result: HomeScheduleResult): Table {
  const { series, currency = ANY_CURRENCY } = result;
  const price = `${currency}/kWh`;
  return timeTable(result, [
    { name: 'load', unit: 'kW', values: series.load },
    { name: 'PV', unit: 'kW', values: series.pv },
    { name: 'import price', unit: price, values: series.importPrice },
    { name: 'export price', unit: price, values: series.exportPrice },
    { name: 'import', unit: 'kW', values: series.import },
    { name: 'export', unit: 'kW', values: series.export },
    { name: 'charge', unit: 'kW', values: series.charge },
    { name: 'discharge', unit: 'kW', values: series.discharge },
    { name: 'curtailed', unit: 'kW', values: series.curtailed },
    { name: 'stored at end of step', unit: 'kWh', values: series.stored },
    { name: 'value of stored energy', unit: price, values: series.storedValue },
  ]);
}

function summary(result: HomeScheduleResult): string[] {
  const { series, currency, costWithoutBattery, saving, peakImportWithoutBattery } = result;
  const energy = (power: number[]): string => amount((total(power) * result.stepMinutes) / 60, 'kWh');
  const peakWithout =
    peakImportWithoutBattery === null
      ? ''
      : `, ${amount(peakImportWithoutBattery, 'kW')} without the battery`;
  return [
    heading('Home schedule', result, series.load.length),
    '',
    ...aligned([
      ['Cost', amount(result.cost, currency)],
      [
        'Without the battery',
        costWithoutBattery === null ? 'the grid limits cannot be kept' : amount(costWithoutBattery, currency),
      ],
      ...(saving === null ? [] : [['Saving', amount(saving, currency)]]),
      ['Peak import', amount(result.peakImport, 'kW') + peakWithout],
      ['Load', energy(series.load)],
      ['PV', `${energy(series.pv)}, of which ${energy(series.curtailed)} curtailed`],
      ['Grid', `${energy(series.import)} imported, ${energy(series.export)} exported`],
      ['Battery', `${energy(series.charge)} charged, ${energy(series.discharge)} discharged`],
      ['Stored', `${amount(lowest(series.stored))} to ${amount(highest(series.stored), 'kWh')}`],
    ]),
  ];
}

export const homeScheduleKind: Kind<'home-schedule'> = {
  async resolve(study, inputs) {
    const home = await resolveHome(study, inputs);
    return () => solve(home, study.tariff.currency);
  },
  table,
  summary,
};
