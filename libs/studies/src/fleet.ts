import {
  figure,
  type Generator,
  generatorsSchema,
  LIMITS,
  Refusal,
  type ValidStudy,
  validate,
} from '@gridhull/contracts';
import { readFleet, stretchesOf, type Unit } from '@gridhull/dispatch';
import { parseLocal, stepNamer, stepStart, type TimeGrid, within } from '@gridhull/series';
import type { Inputs } from './inputs';

type Study = Pick<ValidStudy<'dispatch'>, 'generators' | 'unit'>;

async function listedGenerators({ generators, unit }: Study, inputs: Inputs): Promise<Generator[]> {
  if (Array.isArray(generators)) return generators;
  const fleet = await readFleet(await inputs.bytes('generators', generators.file), unit).catch(
    (error: unknown) => {
      throw error instanceof Refusal ? error.within('generators.file') : error;
    },
  );
  for (const warning of fleet.warnings) inputs.warn('generators', warning);
  inputs.replacements.set('generators', fleet.generators);
  return within('generators', () => validate(generatorsSchema, fleet.generators));
}

/** An outage lowers the limit of every step that it touches. */
function applyOutages(max: Float64Array, { outages = [] }: Generator, field: string, grid: TimeGrid): void {
  outages.forEach((outage, i) => {
    const [from, to] = (['from', 'to'] as const).map((end) =>
      within(`${field}.outages.${i}.${end}`, () => parseLocal(outage[end], grid.timeZone)),
    );
    if (to <= from)
      throw new Refusal({
        field: `${field}.outages.${i}.to`,
        message: `must be after from (${outage.from})`,
      });
    for (let step = 0; step < grid.steps; step++) {
      if (stepStart(grid, step) < to && from < stepStart(grid, step + 1))
        max[step] = Math.min(max[step], outage.max);
    }
  });
}

export async function resolveFleet(study: Study, grid: TimeGrid, inputs: Inputs): Promise<Unit[]> {
  const units: Unit[] = [];
  const measure = { power: study.unit };
  const generators = await listedGenerators(study, inputs);
  if (generators.length * grid.steps > LIMITS.generatorSteps) {
    const message = `${generators.length} generators over ${grid.steps} steps are more than ${LIMITS.generatorSteps} outputs; shorten the window or merge units`;
    throw new Refusal({ field: 'generators', message });
  }
  for (const [index, generator] of generators.entries()) {
    const { name, fixedCost, rampLimit = Infinity } = generator;
    const field = `generators.${index}`;
    const max = (await inputs.series(`${field}.max`, generator.max ?? Infinity, grid, measure)).slice();
    applyOutages(max, generator, field, grid);
    const min = (await inputs.series(`${field}.min`, generator.min, grid, measure)).map((least, step) =>
      max[step] === 0 ? 0 : least,
    );
    const step = min.findIndex((least, at) => least < 0 || least > max[at]);
    if (step >= 0) {
      const [limit, message] =
        min[step] < 0
          ? ['min', 'must not be negative']
          : ['max', `must be at least min (${figure(min[step])}), or 0 for a unit that is off`];
      throw new Refusal({
        field: `${field}.${limit}`,
        step,
        message: `${message}, but is ${figure((limit === 'min' ? min : max)[step])} at ${stepNamer(grid)(step)}`,
      });
    }
    units.push({ name, stretches: stretchesOf(generator), fixedCost, min, max, rampLimit });
  }
  return units;
}
