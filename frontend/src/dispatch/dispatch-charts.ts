import type { Bounds, DispatchResult, DispatchSchedule, HullEdge, SampledBand } from '@gridhull/contracts';
import { type ChartSpec, COLORS, SERIES_COLORS, stacked, type Trace } from '../charts';
import { largest, per } from '../format';
import { byNeed, percent, type SolvedDispatch } from './readiness';

const OTHERS = '#9aa5b1';

/** One band of the hull, and where to find the same quantity in a plan. */
export interface HullBand {
  quantity: Exclude<HullEdge['quantity'], 'cost'>;
  generator: number;
  title: string;
  axis: Pick<ChartSpec, 'quantity' | 'unit'>;
  color: string;
  bounds: Bounds;
  of: (plan: DispatchSchedule) => number[];
  initial?: number;
  sampled?: SampledBand;
}

export function hullBands({ study: { battery }, result }: SolvedDispatch): HullBand[] {
  const { unit, currency, hull, sampling } = result;
  const power = { quantity: 'Power', unit };
  const band = (
    quantity: Exclude<HullBand['quantity'], 'generator'>,
    title: string,
    color: string,
    more: Partial<HullBand> = {},
  ): HullBand => ({
    quantity,
    generator: 0,
    title,
    axis: power,
    color,
    bounds: hull[quantity],
    of: (plan) => plan[quantity],
    ...more,
  });
  const bands = [band('generation', 'Whole fleet', COLORS.generation, { sampled: sampling?.generation })];
  if (battery) {
    bands.push(
      band('batteryPower', 'Battery (+ charging)', COLORS.battery, { sampled: sampling?.batteryPower }),
      band('stored', 'Stored energy', COLORS.stored, {
        axis: { quantity: 'Energy', unit: `${unit}h` },
        initial: battery.initialEnergy ?? battery.minEnergy ?? 0,
        sampled: sampling?.stored,
      }),
    );
  }
  bands.push(
    band('marginalPrice', 'Marginal price', COLORS.price, {
      axis: { quantity: 'Price', unit: per(currency, `${unit}h`) },
    }),
  );
  if (largest(hull.curtailed.upper) > 0) bands.push(band('curtailed', 'Curtailed PV', COLORS.curtailed));
  const generators = byNeed(result).map((generator): HullBand => ({
    quantity: 'generator',
    generator,
    title: hull.generators[generator].name,
    axis: power,
    color: COLORS.generation,
    bounds: hull.generators[generator],
    of: (plan) => plan.generators[generator].output,
    sampled: sampling?.generators[generator],
  }));
  return [...bands, ...generators];
}

export const isEdgeOf = (band: HullBand, edge: HullEdge): boolean =>
  band.quantity === edge.quantity && (band.quantity !== 'generator' || band.generator === edge.generator);

type Drawn = Pick<HullBand, 'title' | 'axis' | 'color' | 'bounds' | 'of' | 'initial'>;

/** A band with the expected plan, and with the plan for the forecast that explains an edge. */
export function bandChart(
  { title, axis, color, bounds, of, initial }: Drawn,
  expected: DispatchSchedule,
  cause?: DispatchSchedule,
): ChartSpec {
  const shape = initial === undefined ? 'steps' : 'line';
  const traces: Trace[] = [
    { shape: 'band', label: 'Band', color, lower: bounds.lower, upper: bounds.upper, initial },
    { shape, label: 'Expected', color, values: of(expected), initial },
  ];
  if (cause)
    traces.push({
      shape,
      label: 'This forecast',
      color: COLORS.cause,
      values: of(cause),
      initial,
      dashed: true,
    });
  return { title, ...axis, traces };
}

export function sampledChart(band: HullBand, sampled: SampledBand, expected: DispatchSchedule): ChartSpec {
  const chart = bandChart(band, expected);
  return {
    ...chart,
    height: 260,
    traces: chart.traces.slice(0, 1),
    note:
      sampled.reached === null
        ? 'The band has no width.'
        : `The samples reached ${percent(Number(sampled.reached.toFixed(3)))} of the band.`,
    samples: { ...band.bounds, density: sampled.density, color: band.color },
  };
}

/** With actual values, the net demand that they make: a series that has none counts as expected. */
export function demandChart(
  { unit, hull, schedule, coverage }: DispatchResult,
  cause?: DispatchSchedule,
): ChartSpec {
  const band: Drawn = {
    title: 'Net demand',
    axis: { quantity: 'Power', unit },
    color: COLORS.demand,
    bounds: hull.demand,
    of: (plan) => plan.demand,
  };
  const chart = bandChart(band, schedule, cause);
  if (!coverage?.load && !coverage?.pv) return chart;
  const values = schedule.demand.map((demand, step) => {
    const [load, pv] = (['load', 'pv'] as const).map(
      (series) => (coverage[series]?.actual ?? schedule[series])[step],
    );
    return load === null || pv === null ? null : demand + load - schedule.load[step] - pv + schedule.pv[step];
  });
  const label = coverage.load && coverage.pv ? 'Actual' : `With actual ${coverage.load ? 'load' : 'PV'}`;
  return { ...chart, traces: [...chart.traces, { shape: 'steps', label, color: COLORS.actual, values }] };
}

/** The expected load or PV beside another course of it. */
export const forecastChart = (
  { unit, schedule }: DispatchResult,
  series: 'load' | 'pv',
  other: Trace,
): ChartSpec => ({
  title: series === 'load' ? 'Load' : 'PV',
  quantity: 'Power',
  unit,
  traces: [{ shape: 'steps', label: 'Expected', color: COLORS[series], values: schedule[series] }, other],
});

type Layer = Parameters<typeof stacked>[0][number];

/** A layer for each of the first few generators in `order`, and one for all the others. */
function fleetLayers(
  { schedule }: DispatchResult,
  order: number[],
  valuesOf: (generator: number) => number[],
): Layer[] {
  const layers: Layer[] = order.slice(0, SERIES_COLORS.length).map((generator, rank) => ({
    label: schedule.generators[generator].name,
    color: SERIES_COLORS[order.length > SERIES_COLORS.length ? rank : generator],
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
  ].filter(({ values }) => largest(values) > 1e-9 * largest(load));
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
  const order = byNeed(result);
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
