import type { Bounds, DispatchResult, DispatchStudy } from '@gridhull/contracts';
import { type ChartSpec, COLORS, type Trace } from '../charts';
import { largest, per } from '../format';

function banded(color: string, { lower, upper }: Bounds, values: number[], initial?: number): Trace[] {
  return [
    { shape: 'band', label: 'Band', color, lower, upper, initial },
    initial === undefined
      ? { shape: 'steps', label: 'Expected', color, values }
      : { shape: 'line', label: 'Expected', color, values, initial },
  ];
}

/** Fig. 3 and Fig. 4 of the interval QP paper, with the generators from `first` up to `last`. */
export function dispatchCharts(
  { battery }: DispatchStudy,
  result: DispatchResult,
  first: number,
  last: number,
): ChartSpec[] {
  const { unit, currency, schedule, hull } = result;
  const power = (title: string, color: string, band: Bounds, values: number[]): ChartSpec => ({
    title,
    quantity: 'Power',
    unit,
    traces: banded(color, band, values),
  });
  const charts = [
    power('Net demand', COLORS.demand, hull.demand, schedule.demand),
    power('Whole fleet', COLORS.generation, hull.generation, schedule.generation),
  ];
  if (battery) {
    const initial = battery.initialEnergy ?? battery.minEnergy ?? 0;
    charts.push(power('Battery (+ charging)', COLORS.battery, hull.batteryPower, schedule.batteryPower), {
      title: 'Stored energy',
      quantity: 'Energy',
      unit: `${unit}h`,
      traces: banded(COLORS.stored, hull.stored, schedule.stored, initial),
    });
  }
  for (const [offset, band] of hull.generators.slice(first, last).entries()) {
    charts.push(power(band.name, COLORS.generation, band, schedule.generators[first + offset].output));
  }
  if (largest(hull.curtailed.upper) > 0)
    charts.push(power('Curtailed PV', COLORS.curtailed, hull.curtailed, schedule.curtailed));
  charts.push({
    title: 'Marginal price',
    quantity: 'Price',
    unit: per(currency, `${unit}h`),
    traces: [{ shape: 'steps', label: 'Expected', color: COLORS.price, values: schedule.marginalPrice }],
  });
  return charts;
}
