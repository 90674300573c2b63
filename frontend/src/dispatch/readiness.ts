import type { Bounds, DispatchResult, DispatchStudy } from '@gridhull/contracts';
import { nameTime } from '@gridhull/series';
import {
  decimalsFor,
  formatFixed,
  formatNumber,
  formatQuantity,
  formatRange,
  largest,
  per,
  type SiteGrid,
  stepStart,
} from '../format';
import type { Figure } from '../studies/Figures';
import type { SolvedOf } from '../studies/useStudyRun';

export type SolvedDispatch = SolvedOf<DispatchStudy>;

export const INEXACT = 'These bands are approximate: plans may fall outside them.';

export const percent = (share: number): string => `${formatNumber(100 * share)}%`;

/** In full, since the costs to compare often differ by less than a thousandth. */
export const formatCost = (cost: number): string => formatFixed(cost, Math.abs(cost) < 1e4 ? 2 : 0);

export const stepName = (grid: SiteGrid, step: number): string =>
  nameTime(stepStart(grid, step), grid.timeZone);

/** Without the date where the window is a day or less. */
export const shortStepName = (result: DispatchResult, step: number): string =>
  stepName(result, step).slice(result.schedule.demand.length * result.stepMinutes <= 25 * 60 ? 11 : 0);

/** Such as `Wednesday 8 June 2022`, or the first and the last day. */
export function daysOf(result: DispatchResult): string {
  const { timeZone, schedule } = result;
  const day = new Intl.DateTimeFormat('en-GB', { dateStyle: 'full', timeZone });
  return formatRange(stepStart(result, 0), stepStart(result, schedule.demand.length) - 1, (instant) =>
    day.format(instant).replace(',', ''),
  );
}

/** A power or an energy below a millionth of the load is the solver's rounding. */
export const isNoise = ({ schedule }: DispatchResult, size: number): boolean =>
  size <= 1e-6 * largest(schedule.load);

export const decimalsIn = (result: DispatchResult, size: number, digits?: number): number =>
  isNoise(result, size) ? 0 : decimalsFor(size, digits);

export const widths = ({ lower, upper }: Bounds): number[] => upper.map((top, step) => top - lower[step]);

const peakStep = (values: number[]): number =>
  values.reduce((peak, value, step) => (value > values[peak] ? step : peak), 0);

const span = ({ lower, upper }: Bounds, show?: (value: number) => string): string =>
  formatRange(
    lower.reduce((a, b) => Math.min(a, b)),
    upper.reduce((a, b) => Math.max(a, b)),
    show,
  );

/** The generators' indices, those with the most regulating capacity first. */
export function byNeed({ hull }: DispatchResult): number[] {
  const needs = hull.generators.map((band) => widths(band).reduce((sum, width) => sum + width, 0));
  return [...needs.keys()].sort((a, b) => needs[b] - needs[a]);
}

/** What to order, and what the day may come to. */
export function figuresOf({ study, result }: SolvedDispatch): { ready: Figure[]; ranges: Figure[] } {
  const { cost, currency, unit, hull, reserve } = result;
  const capacity = (side: 'up' | 'down'): Figure => {
    const values = reserve.generation[side];
    const most = largest(values);
    const note = most > 0 ? `The most, at ${shortStepName(result, peakStep(values))}` : undefined;
    return { label: `Capacity ${side}`, value: formatNumber(most), unit, note };
  };
  const battery: Figure[] = [
    {
      label: 'Inverter power',
      value: formatNumber(reserve.inverterPower),
      unit,
      note: 'The most that a plan uses',
    },
    {
      label: 'Storage',
      value: formatNumber(reserve.storage),
      unit: `${unit}h`,
      note: 'From emptiest to fullest',
    },
  ];
  return {
    ready: [capacity('up'), capacity('down'), ...(study.battery ? battery : [])],
    ranges: [
      { label: 'Expected cost', value: formatCost(cost), unit: currency },
      {
        label: 'Cost range',
        value: formatRange(hull.cost.lower, hull.cost.upper, formatCost),
        unit: currency,
      },
      { label: 'Marginal price', value: span(hull.marginalPrice), unit: per(currency, `${unit}h`) },
      {
        label: 'Curtailed PV',
        value: formatRange(hull.curtailedEnergy.lower, hull.curtailedEnergy.upper, (energy) =>
          formatNumber(isNoise(result, energy) ? 0 : energy),
        ),
        unit: `${unit}h`,
      },
    ],
  };
}

export const generatorColumns = (unit: string): string[] => [
  'Generator',
  `Up (${unit})`,
  `Down (${unit})`,
  `Output (${unit})`,
  `Steepest ramp (${unit}/h)`,
  'Ramp at',
  `Ramp limit (${unit}/h)`,
];

export function generatorRow({ study, result }: SolvedDispatch, index: number): string[] {
  const { name, up, down, steepestRamp } = result.reserve.generators[index];
  const limit = Array.isArray(study.generators) ? study.generators[index].rampLimit : undefined;
  const band = result.hull.generators[index];
  const show = (value: number): string => formatFixed(value, decimalsIn(result, largest(band.upper), 3));
  const reached = limit !== undefined && steepestRamp.rate >= limit * (1 - 1e-9);
  return [
    name,
    show(largest(up)),
    show(largest(down)),
    span(band, show),
    show(steepestRamp.rate),
    isNoise(result, steepestRamp.rate) ? '–' : shortStepName(result, steepestRamp.step),
    limit === undefined ? 'None' : formatQuantity(limit, reached ? '(may bind)' : ''),
  ];
}
