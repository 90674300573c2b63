import type { Bounds, DispatchResult, Ramp } from '@gridhull/contracts';
import { ANY_CURRENCY, type Table, type TimedColumn, timeTable } from '@gridhull/series';
import { highest, lowest, total } from '../lists';
import { aligned, amount, heading } from '../wording';

export function table(result: DispatchResult): Table {
  const { schedule, hull, reserve, forecast, unit: power, currency = ANY_CURRENCY } = result;
  const caveat = hull.exact ? '' : ' found by search';
  const banded = (
    name: string,
    values: number[],
    { lower, upper }: Bounds,
    unit: string = power,
  ): TimedColumn[] => [
    { name, unit, values },
    { name: `${name} lower${caveat}`, unit, values: lower },
    { name: `${name} upper${caveat}`, unit, values: upper },
  ];
  return timeTable(result, [
    { name: 'load', unit: power, values: schedule.load },
    { name: 'PV', unit: power, values: schedule.pv },
    ...banded('demand', schedule.demand, hull.demand),
    ...banded('generation', schedule.generation, hull.generation),
    ...schedule.generators.flatMap(({ name, output }, index) => [
      ...banded(name, output, hull.generators[index]),
      { name: `${name} reserve up`, unit: power, values: reserve.generators[index].up },
      { name: `${name} reserve down`, unit: power, values: reserve.generators[index].down },
    ]),
    ...banded('battery charging', schedule.batteryPower, hull.batteryPower),
    ...banded('stored at end of step', schedule.stored, hull.stored, `${power}h`),
    ...banded('curtailed', schedule.curtailed, hull.curtailed),
    { name: 'reserve up', unit: power, values: reserve.generation.up },
    { name: 'reserve down', unit: power, values: reserve.generation.down },
    ...banded('marginal price', schedule.marginalPrice, hull.marginalPrice, `${currency}/${power}h`),
    ...Object.entries(forecast ? { load: forecast.load, PV: forecast.pv } : {}).flatMap(([name, band]) => [
      { name: `${name} lower`, unit: power, values: band.lower },
      { name: `${name} upper`, unit: power, values: band.upper },
    ]),
  ]);
}

function extras({
  widestBand,
  explanation,
  variants,
  batterySizes,
  sampling,
  coverage,
  unit,
  currency,
}: DispatchResult): string[] {
  const percent = (share: number | null): string =>
    share === null ? 'no band' : `${Math.round(100 * share)}%`;
  const inexact = (exact: boolean): string => (exact ? '' : ' (not exact)');
  const sections = [
    widestBand?.cause.split(/(?<=\.) (?=[A-Z])/).map((sentence) => `  ${sentence}`),
    explanation && [
      `  The ${explanation.edge} edge of ${explanation.quantity} is ${amount(explanation.value)}. ${explanation.cause}`,
    ],
    variants &&
      aligned([
        ['Battery', 'Expected cost', 'Widest band of the fleet', 'Inverter power', 'Storage'],
        ...variants.map(({ name, cost, hull: { generation, exact }, reserve }) => [
          name + inexact(exact),
          amount(cost, currency),
          amount(highest(generation.upper.map((edge, step) => edge - generation.lower[step])), unit),
          amount(reserve.inverterPower, unit),
          amount(reserve.storage, `${unit}h`),
        ]),
      ]),
    batterySizes &&
      aligned([
        ['Capacity', 'Widest band of the fleet', 'Mean width'],
        ...batterySizes.map(({ capacity, outcome }) => [
          amount(capacity, `${unit}h`),
          outcome ? amount(outcome.widest, unit) + inexact(outcome.exact) : 'cannot be served',
          outcome ? amount(outcome.mean, unit) : '',
        ]),
      ]),
    sampling && [
      `  ${sampling.count} sampled forecasts reached ${percent(sampling.generation.reached)} of the fleet's band, ${percent(sampling.batteryPower.reached)} of the battery's and ${percent(sampling.stored.reached)} of the stored energy's.`,
    ],
    coverage &&
      Object.entries(coverage).map(
        ([name, { inside, steps }]) =>
          `  The actual ${name} was inside its band in ${inside} of ${steps} steps.`,
      ),
  ];
  return sections.flatMap((lines) => (lines ? ['', ...lines] : []));
}

export function summary(result: DispatchResult): string[] {
  const { schedule, hull, reserve, unit, currency } = result;
  const energyUnit = `${unit}h`;
  const energy = (power: number[]): string => amount((total(power) * result.stepMinutes) / 60, energyUnit);
  const between = (lower: number, upper: number, of?: string): string =>
    `${amount(lower)} to ${amount(upper, of)}`;
  const fleetRow = (
    name: string,
    output: number[],
    band: Bounds,
    held: typeof reserve.generation & { steepestRamp?: Ramp },
  ): string[] => [
    name,
    energy(output),
    between(lowest(band.lower), highest(band.upper), unit),
    amount(highest(held.up), unit),
    amount(highest(held.down), unit),
    held.steepestRamp ? amount(held.steepestRamp.rate, `${unit}/h`) : '',
  ];
  const curtailed = between(hull.curtailedEnergy.lower, hull.curtailedEnergy.upper, energyUnit);
  return [
    heading('Grid dispatch', result, schedule.load.length),
    '',
    ...aligned([
      ['Expected cost', amount(result.cost, currency)],
      ['Cost over the band', between(hull.cost.lower, hull.cost.upper, currency)],
      [
        'Marginal price',
        between(
          lowest(hull.marginalPrice.lower),
          highest(hull.marginalPrice.upper),
          `${currency ?? ''} per ${energyUnit}`.trim(),
        ),
      ],
      ['Bands', hull.exact ? 'exact' : 'not exact; see the warnings'],
      ['Inverter power to hold', amount(reserve.inverterPower, unit)],
      ['Storage to hold', amount(reserve.storage, energyUnit)],
      ['Curtailed', `${energy(schedule.curtailed)} expected, ${curtailed} over the band`],
    ]),
    '',
    ...aligned([
      [
        'Generator',
        'Expected energy',
        'Output over the band',
        'Most reserve up',
        'Most reserve down',
        'Steepest ramp',
      ],
      ...schedule.generators.map(({ name, output }, index) =>
        fleetRow(name, output, hull.generators[index], reserve.generators[index]),
      ),
      fleetRow('Whole fleet', schedule.generation, hull.generation, reserve.generation),
    ]),
    ...extras(result),
  ];
}
