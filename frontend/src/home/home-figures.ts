import type { HomeScheduleResult } from '@gridhull/contracts';
import { formatAmount, formatMoney, formatNumber, formatQuantity, formatRange } from '../format';
import type { Figure } from '../studies/Figures';

export function figuresOf(result: HomeScheduleResult): Figure[] {
  const { cost, costWithoutBattery, saving, peakImport, peakImportWithoutBattery, currency, series } = result;
  const energy = (power: number[]): number =>
    (power.reduce((total, value) => total + value, 0) * result.stepMinutes) / 60;
  return [
    {
      label: 'Cost',
      value: formatMoney(cost),
      unit: currency,
      note: result.hull
        ? `${formatRange(result.hull.cost.lower, result.hull.cost.upper, formatMoney)} across the band`
        : cost < 0
          ? 'Negative: the home earns'
          : 'Energy and battery wear',
    },
    saving === null || costWithoutBattery === null
      ? { label: 'Saving', value: '–', note: 'The grid limits need the battery' }
      : {
          label: 'Saving',
          value: formatMoney(saving),
          unit: currency,
          note: result.bill
            ? 'On the bill, less wear'
            : `Cost without the battery: ${formatAmount(costWithoutBattery, currency)}`,
        },
    {
      label: 'Peak import',
      value: formatNumber(peakImport, 3),
      unit: 'kW',
      note:
        peakImportWithoutBattery === null
          ? undefined
          : `${formatQuantity(peakImportWithoutBattery, 'kW', 3)} without the battery`,
    },
    {
      label: 'Energy bought',
      value: formatNumber(energy(series.import), 3),
      unit: 'kWh',
      note: `${formatQuantity(energy(series.export), 'kWh', 3)} exported`,
    },
    ...(result.bill
      ? [
          {
            label: 'Bill',
            value: formatMoney(result.bill.total),
            unit: currency,
            note: 'Every charge, without wear',
          },
        ]
      : []),
  ];
}
