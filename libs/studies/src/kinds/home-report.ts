import type { Bounds, HomeScheduleResult } from '@gridhull/contracts';
import { ANY_CURRENCY, type Table, type TimedColumn, timeTable } from '@gridhull/series';
import { highest, lowest, total } from '../lists';
import { aligned, amount, heading } from '../wording';
import { explanationLines } from './home-explanation';

export function homeTable(result: HomeScheduleResult): Table {
  const { series, hull, currency = ANY_CURRENCY } = result;
  const edges = (name: string, unit: string, band?: Bounds): TimedColumn[] =>
    band
      ? [
          { name: `${name} lower`, unit, values: band.lower },
          { name: `${name} upper`, unit, values: band.upper },
        ]
      : [];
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
    ...edges('battery charging', 'kW', hull?.batteryPower),
    ...edges('net import', 'kW', hull?.netImport),
    ...edges('stored at end of step', 'kWh', hull?.stored),
  ]);
}

export function homeSummary(result: HomeScheduleResult): string[] {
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
      ...(result.hull
        ? [
            [
              'Cost over the band',
              `${amount(result.hull.cost.lower)} to ${amount(result.hull.cost.upper, currency)}`,
            ],
          ]
        : []),
      ...(result.bill ? [['Bill with all charges', amount(result.bill.total, currency)]] : []),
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
    '',
    ...explanationLines(result),
  ];
}
