import { type Bounds, type DispatchHull, stepNumber, type WidestBand } from '@gridhull/contracts';
import type { DispatchProblem } from './problem';

const GENERATORS_NAMED = 3;
/** A part below this share of the band is rounding noise. */
const NOISE = 1e-6;

const listed = (parts: string[]): string =>
  parts.length > 1 ? `${parts.slice(0, -1).join(', ')} and ${parts.at(-1)}` : parts.join('');

function inWords(
  { unit = '', battery, nameStep = stepNumber }: DispatchProblem,
  hull: DispatchHull,
  { step, width, load, pv, absorbed }: Omit<WidestBand, 'cause'>,
): string {
  const power = (value: number): string =>
    `${value.toLocaleString('en-US', value < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 })} ${unit}`.trim();
  const counts = (part: number): boolean => part > NOISE * width;
  const widthOf = ({ lower, upper }: Bounds): number => upper[step] - lower[step];

  const [larger, smaller] = [
    { name: 'the load', part: load },
    { name: 'PV', part: pv },
  ].sort((a, b) => b.part - a.part);
  const source = !counts(larger.part)
    ? 'The forecast for that step has no band.'
    : counts(smaller.part)
      ? `The forecast of ${larger.name} is uncertain by ${power(larger.part)} then, and that of ${smaller.name} by ${power(smaller.part)}.`
      : `Only ${larger.name} is uncertain then, by ${power(larger.part)}.`;

  const buffers = [
    ...(battery.capacity > 0 ? ['the battery'] : []),
    ...(counts(widthOf(hull.curtailed)) ? ['turning PV down'] : []),
  ];
  const buffer = counts(absorbed)
    ? `Of that, ${power(absorbed)} is taken up by ${listed(buffers)}.`
    : counts(-absorbed) && `Another ${power(-absorbed)} comes from other steps, through ${listed(buffers)}.`;

  const moving = hull.generators
    .filter((band) => counts(widthOf(band)))
    .sort((a, b) => widthOf(b) - widthOf(a));
  const named = moving.slice(0, GENERATORS_NAMED).map((band) => `${band.name} (${power(widthOf(band))})`);
  // Under ramp limits, generators reach their edges under different forecasts.
  const overlap = counts(moving.reduce((sum, band) => sum + widthOf(band), -width))
    ? ', not all at once'
    : '';
  const others = moving.length - named.length;
  return [
    `The fleet's band is widest at ${nameStep(step)}, where it spans ${power(width)}.`,
    named.length > 0 && `It falls on ${listed(others > 0 ? [...named, `${others} more`] : named)}${overlap}.`,
    source,
    buffer,
  ]
    .filter(Boolean)
    .join(' ');
}

/**
 * Generation is load − PV − baseload + charging + curtailment, so the fleet's band is as wide as those of
 * load and PV together, less what the battery and curtailment absorb.
 */
export function widestBand(problem: DispatchProblem, hull: DispatchHull): WidestBand | undefined {
  const { lower, upper } = hull.generation;
  const widths = upper.map((edge, step) => edge - lower[step]);
  const step = widths.reduce((widest, width, at) => (width > widths[widest] ? at : widest), 0);
  const width = widths[step];
  if (width <= 1e-9 * Math.abs(upper[step])) return undefined;
  const [load, pv] = [problem.load, problem.pv].map((band) => band.upper[step] - band.lower[step]);
  const parts = { step, width, load, pv, absorbed: load + pv - width };
  return { ...parts, cause: inWords(problem, hull, parts) };
}
