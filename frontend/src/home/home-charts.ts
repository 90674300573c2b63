import type { Battery, Bounds, HomeFlows, HomeHull } from '@gridhull/contracts';
import { type ChartSpec, COLORS, type Trace } from '../charts';
import { largest, per } from '../format';

type Flows = HomeFlows<ArrayLike<number>> & { load: number[]; pv: number[] };

const difference = (plus: ArrayLike<number>, minus: ArrayLike<number>): number[] =>
  Array.from(plus, (value, step) => value - minus[step]);

const ifUsed = (label: string, color: string, values: ArrayLike<number>, filled = true): Trace[] =>
  largest(values) > 1e-9 ? [{ shape: 'steps', label, color, values, filled }] : [];

const bandOf = (label: string, color: string, edges?: Bounds, initial?: number): Trace[] =>
  edges?.lower.some((low, step) => edges.upper[step] - low > 1e-9)
    ? [{ shape: 'band', label, color, ...edges, initial }]
    : [];

/** In place of `powerChart`, where the bands would hide each other. */
export function hullCharts(flows: Flows, hull: HomeHull): ChartSpec[] {
  const chart = (title: string, traces: Trace[]): ChartSpec => ({
    title,
    quantity: 'Power',
    unit: 'kW',
    height: 180,
    traces,
  });
  const planned = (color: string, edges: Bounds, values: number[]): Trace[] => [
    ...bandOf('Across the band', color, edges),
    { shape: 'steps', label: 'Expected', color, values },
  ];
  return [
    chart('Load and PV', [
      ...bandOf('PV band', COLORS.pv, hull.pv),
      ...bandOf('Load band', COLORS.load, hull.load),
      ...ifUsed('PV', COLORS.pv, flows.pv, false),
      ...ifUsed('Curtailed', COLORS.curtailed, flows.curtailed),
      { shape: 'steps', label: 'Load', color: COLORS.load, values: flows.load, dashed: true },
    ]),
    chart(
      'Battery (+ charging)',
      planned(COLORS.battery, hull.batteryPower, difference(flows.charge, flows.discharge)),
    ),
    chart('Grid (+ import)', planned(COLORS.grid, hull.netImport, difference(flows.import, flows.export))),
  ];
}

export function powerChart(flows: Flows): ChartSpec {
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

const initialOf = (battery: Partial<Battery>): number => battery.initialEnergy ?? battery.minEnergy ?? 0;

export const storedChart = ({ stored }: Flows, battery: Partial<Battery>, hull?: HomeHull): ChartSpec => ({
  title: 'Stored energy',
  quantity: 'Energy',
  unit: 'kWh',
  height: 160,
  traces: [
    ...bandOf('Across the band', COLORS.stored, hull?.stored, initialOf(battery)),
    {
      shape: 'line',
      label: 'Stored',
      color: COLORS.stored,
      values: stored,
      initial: initialOf(battery),
      filled: !hull,
    },
  ],
});

interface Prices {
  importPrice: number[];
  exportPrice: number[];
  storedValue?: number[];
}

export function priceChart(
  { importPrice, exportPrice, storedValue }: Prices,
  currency?: string,
  levelSlope?: number,
): ChartSpec {
  // One line would hide the other.
  const areSame = importPrice.every((price, step) => price === exportPrice[step]);
  const label = `${areSame ? 'Import and export' : 'Import'}${levelSlope === 0 ? '' : ', before k'}`;
  const traces: Trace[] = [{ shape: 'steps', label, color: COLORS.price, values: importPrice }];
  if (!areSame)
    traces.unshift({ shape: 'steps', label: 'Export', color: COLORS.exportPrice, values: exportPrice });
  if (storedValue)
    traces.push({
      shape: 'steps',
      label: 'Value of a stored kWh',
      color: COLORS.stored,
      values: storedValue,
      dashed: true,
    });
  return { title: 'Price', quantity: 'Price', unit: per(currency, 'kWh'), height: 170, traces };
}
