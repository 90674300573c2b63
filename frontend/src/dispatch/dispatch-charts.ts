import type { Bounds, DispatchResult, DispatchSchedule, HullEdge, SampledBand } from '@gridhull/contracts';
import { type ChartSpec, COLORS, type Trace } from '../charts';
import { largest, per } from '../format';
import { byNeed, isNoise, percent, type SolvedDispatch } from './readiness';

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
  if (!isNoise(result, largest(hull.curtailed.upper)))
    bands.push(band('curtailed', 'Curtailed PV', COLORS.curtailed));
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

/** The band of load or PV that the study ran on, with the course that explains an edge, or else the actual one. */
export function forecastChart(
  { unit, schedule, forecast, coverage }: DispatchResult,
  series: 'load' | 'pv',
  cause?: DispatchSchedule,
): ChartSpec {
  const band: Drawn = {
    title: series === 'load' ? 'Load' : 'PV',
    axis: { quantity: 'Power', unit },
    color: COLORS[series],
    bounds: forecast?.[series] ?? { lower: schedule[series], upper: schedule[series] },
    of: (plan) => plan[series],
  };
  const chart = bandChart(band, schedule, cause);
  const traces = chart.traces.slice(forecast ? 0 : 1);
  const values = coverage?.[series]?.actual;
  if (values && !cause) traces.push({ shape: 'steps', label: 'Actual', color: COLORS.actual, values });
  return { ...chart, traces };
}
