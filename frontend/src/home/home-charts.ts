import type { Battery, HomeFlows } from '@gridhull/contracts';
import { type ChartSpec, COLORS, type Trace } from '../charts';
import { largest, per } from '../format';

type Flows = HomeFlows<ArrayLike<number>> & { load: number[]; pv: number[] };

const difference = (plus: ArrayLike<number>, minus: ArrayLike<number>): number[] =>
  Array.from(plus, (value, step) => value - minus[step]);

export function powerChart(flows: Flows): ChartSpec {
  const ifUsed = (label: string, color: string, values: ArrayLike<number>): Trace[] =>
    largest(values) > 1e-9 ? [{ shape: 'steps', label, color, values, filled: true }] : [];
  return {
    title: 'Power',
    quantity: 'Power',
    unit: 'kW',
    height: 250,
    traces: [
      ...ifUsed('PV', COLORS.pv, flows.pv),
      ...ifUsed('Curtailed', COLORS.curtailed, flows.curtailed),
      {
        shape: 'steps',
        label: 'Battery (+ charging)',
        color: COLORS.battery,
        values: difference(flows.charge, flows.discharge),
        filled: true,
      },
      {
        shape: 'steps',
        label: 'Grid (+ import)',
        color: COLORS.grid,
        values: difference(flows.import, flows.export),
      },
      { shape: 'steps', label: 'Load', color: COLORS.load, values: flows.load, dashed: true },
    ],
  };
}

export const storedChart = ({ stored }: Flows, battery: Partial<Battery>): ChartSpec => ({
  title: 'Stored energy',
  quantity: 'Energy',
  unit: 'kWh',
  height: 160,
  traces: [
    {
      shape: 'line',
      label: 'Stored',
      color: COLORS.stored,
      values: stored,
      initial: battery.initialEnergy ?? battery.minEnergy ?? 0,
      filled: true,
    },
  ],
});

interface Prices {
  importPrice: number[];
  exportPrice: number[];
  storedValue?: number[];
}

export const priceChart = (
  { importPrice, exportPrice, storedValue }: Prices,
  currency?: string,
): ChartSpec => ({
  title: 'Price',
  quantity: 'Price',
  unit: per(currency, 'kWh'),
  height: 170,
  traces: [
    { shape: 'steps', label: 'Export', color: COLORS.exportPrice, values: exportPrice },
    { shape: 'steps', label: 'Import, before k', color: COLORS.price, values: importPrice },
    ...(storedValue
      ? [
          {
            shape: 'steps' as const,
            label: 'Value of a stored kWh',
            color: COLORS.stored,
            values: storedValue,
            dashed: true,
          },
        ]
      : []),
  ],
});
