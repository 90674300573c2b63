import type { DispatchResult } from '@gridhull/contracts';
import { type ChartSpec, COLORS, SERIES_COLORS, stacked, type Trace } from '../charts';
import { largest } from '../format';
import { byNeed, isNoise } from './readiness';

const OTHERS = '#9aa5b1';

type Layer = Parameters<typeof stacked>[0][number];

/** A layer for each of the first few generators in `order`, and one for all the others. */
function fleetLayers(
  { schedule }: DispatchResult,
  order: number[],
  valuesOf: (generator: number) => number[],
): Layer[] {
  const layers: Layer[] = order.slice(0, SERIES_COLORS.length).map((generator, rank) => ({
    label: schedule.generators[generator].name,
    color: SERIES_COLORS[schedule.generators.length > SERIES_COLORS.length ? rank : generator],
    values: valuesOf(generator),
  }));
  const others = order.slice(SERIES_COLORS.length).map(valuesOf);
  if (others.length === 0) return layers;
  const values = schedule.demand.map((_, step) => others.reduce((sum, other) => sum + other[step], 0));
  return [...layers, { label: `${others.length} more`, color: OTHERS, values }];
}

export function stackChart(result: DispatchResult): ChartSpec {
  const { load, pv, demand, curtailed, batteryPower, generators } = result.schedule;
  const energies = generators.map(({ output }) => output.reduce((sum, power) => sum + power, 0));
  const order = [...energies.keys()].sort((a, b) => energies[b] - energies[a]);
  const layers = [
    {
      label: 'Baseload supply',
      color: '#66717e',
      values: load.map((power, step) => power - pv[step] - demand[step]),
    },
    ...fleetLayers(result, order, (generator) => generators[generator].output),
    { label: 'PV used', color: COLORS.pv, values: pv.map((power, step) => power - curtailed[step]) },
    { label: 'Battery (− charging)', color: COLORS.battery, values: batteryPower.map((power) => -power) },
  ].filter(({ values }) => !isNoise(result, largest(values)));
  return {
    title: 'Expected dispatch',
    quantity: 'Power',
    unit: result.unit,
    height: 280,
    traces: [...stacked(layers), { shape: 'steps', label: 'Load', color: COLORS.load, values: load }],
  };
}

export function reserveChart(result: DispatchResult): ChartSpec {
  const { generators, generation } = result.reserve;
  const order = byNeed(result).filter(
    (index) => !isNoise(result, largest([...generators[index].up, ...generators[index].down])),
  );
  const negated = (values: number[]): number[] => values.map((value) => -value);
  const [up, down] = [
    stacked(fleetLayers(result, order, (generator) => generators[generator].up)),
    stacked(fleetLayers(result, order, (generator) => negated(generators[generator].down))),
  ];
  return {
    title: 'Capacity up and down',
    quantity: 'From the schedule',
    unit: result.unit,
    height: 240,
    traces: [
      ...up,
      ...down,
      ...[generation.up, negated(generation.down)].map((values): Trace => ({
        shape: 'steps',
        label: 'Whole fleet',
        color: COLORS.demand,
        values,
      })),
    ],
  };
}
