import { type Bounds, type DispatchResult, NO_BATTERY, type ValidStudy } from '@gridhull/contracts';
import { dispatch, type DispatchProblem } from '@gridhull/dispatch';
import {
  ANY_CURRENCY,
  gridOf,
  stepNamer,
  type Table,
  type TimedColumn,
  type TimeGrid,
  timeTable,
  timingOf,
} from '@gridhull/series';
import { resolveBand } from '../bands';
import type { Inputs } from '../inputs';
import { drawAsLoad } from '../inverter-draw';
import { highest, lowest, total } from '../lists';
import { aligned, amount, heading } from '../wording';
import type { Kind } from './kind';

async function resolveProblem(
  study: ValidStudy<'dispatch'>,
  grid: TimeGrid,
  inputs: Inputs,
): Promise<DispatchProblem> {
  const { unit } = study;
  const load = await resolveBand(study.load, { field: 'load', grid, unit, inputs });
  const pv = await resolveBand(study.pv, { field: 'pv', grid, unit, inputs });
  // The least load goes with the most PV, so the band of demand stays as it was.
  const low = drawAsLoad(load.lower, pv.upper);
  const middle = drawAsLoad(load.expected, pv.expected);
  const high = drawAsLoad(load.upper, pv.lower);
  return {
    stepHours: grid.stepMinutes / 60,
    load: { lower: low.load, expected: middle.load, upper: high.load },
    pv: { lower: high.pv, expected: middle.pv, upper: low.pv },
    baseload: await inputs.series('baseload', study.baseload, grid, { power: unit }),
    generators: study.generators,
    battery: study.battery ?? NO_BATTERY,
    curtailment: study.curtailment,
    nameStep: stepNamer(grid),
    unit,
  };
}

function table(result: DispatchResult): Table {
  const { schedule, hull, reserve, unit: power, currency = ANY_CURRENCY } = result;
  const banded = (
    name: string,
    values: number[],
    { lower, upper }: Bounds,
    unit: string = power,
  ): TimedColumn[] => [
    { name, unit, values },
    { name: `${name} lower`, unit, values: lower },
    { name: `${name} upper`, unit, values: upper },
  ];
  return timeTable(result, [
    { name: 'load', unit: power, values: schedule.load },
    { name: 'PV', unit: power, values: schedule.pv },
    ...banded('demand', schedule.demand, hull.demand),
    ...banded('generation', schedule.generation, hull.generation),
    ...schedule.generators.flatMap(({ name, output }, index) => banded(name, output, hull.generators[index])),
    ...banded('battery charging', schedule.batteryPower, hull.batteryPower),
    ...banded('stored at end of step', schedule.stored, hull.stored, `${power}h`),
    ...banded('curtailed', schedule.curtailed, hull.curtailed),
    { name: 'reserve up', unit: power, values: reserve.generation.up },
    { name: 'reserve down', unit: power, values: reserve.generation.down },
    { name: 'marginal price', unit: `${currency}/${power}h`, values: schedule.marginalPrice },
  ]);
}

function summary(result: DispatchResult): string[] {
  const { schedule, hull, reserve, unit, currency } = result;
  const energyUnit = `${unit}h`;
  const energy = (power: number[]): string => amount((total(power) * result.stepMinutes) / 60, energyUnit);
  const between = (lower: number, upper: number, of?: string): string =>
    `${amount(lower)} to ${amount(upper, of)}`;
  const fleetRow = (
    name: string,
    output: number[],
    band: Bounds,
    held: typeof reserve.generation,
  ): string[] => [
    name,
    energy(output),
    between(lowest(band.lower), highest(band.upper), unit),
    amount(highest(held.up), unit),
    amount(highest(held.down), unit),
  ];
  const curtailed = between(hull.curtailedEnergy.lower, hull.curtailedEnergy.upper, energyUnit);
  return [
    heading('Grid dispatch', result, schedule.load.length),
    '',
    ...aligned([
      ['Expected cost', amount(result.cost, currency)],
      ['Cost over the band', between(hull.cost.lower, hull.cost.upper, currency)],
      ['Bands', hull.exact ? 'exact' : 'not exact; see the warnings'],
      ['Inverter power to hold', amount(reserve.inverterPower, unit)],
      ['Storage to hold', amount(reserve.storage, energyUnit)],
      ['Curtailed', `${energy(schedule.curtailed)} expected, ${curtailed} over the band`],
    ]),
    '',
    ...aligned([
      ['Generator', 'Expected energy', 'Output over the band', 'Most reserve up', 'Most reserve down'],
      ...schedule.generators.map(({ name, output }, index) =>
        fleetRow(name, output, hull.generators[index], reserve.generators[index]),
      ),
      fleetRow('Whole fleet', schedule.generation, hull.generation, reserve.generation),
    ]),
  ];
}

export const dispatchKind: Kind<'dispatch'> = {
  async resolve(study, inputs) {
    const { unit, currency } = study;
    const grid = gridOf(study.window);
    const problem = await resolveProblem(study, grid, inputs);
    return async () => ({
      kind: 'dispatch',
      ...timingOf(grid),
      unit,
      ...(currency && { currency }),
      ...(await dispatch(problem)),
    });
  },
  table,
  summary,
};
