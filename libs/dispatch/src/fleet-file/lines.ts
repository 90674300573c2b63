import { type Fault, type GeneratorInput, generatorSchema, Refusal, validate } from '@gridhull/contracts';
import { lineRefusal } from '@gridhull/series';

export interface FleetReading {
  generators: GeneratorInput[];
  warnings: string[];
}

const MOST_NAMED = 10;

/** Reads every row, so that one refusal carries the faults of several. */
export function readEach<Item, Result>(items: Item[], read: (item: Item, index: number) => Result): Result[] {
  const faults: Fault[] = [];
  const results: Result[] = [];
  for (const [index, item] of items.entries()) {
    try {
      results.push(read(item, index));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      if (faults.push(...error.faults) >= MOST_NAMED) break;
    }
  }
  if (faults.length > 0) throw new Refusal(faults);
  return results;
}

/** The generator, unless a study would refuse it. */
export function checked(generator: GeneratorInput, line: number): GeneratorInput {
  try {
    validate(generatorSchema, generator);
  } catch (error) {
    throw error instanceof Refusal ? lineRefusal(line, error.message.replaceAll('\n', '; ')) : error;
  }
  const { min, max } = generator;
  if (typeof min === 'number' && min < 0) throw lineRefusal(line, `min is ${min}; make it 0 or more`);
  if (typeof max === 'number' && max < 0) throw lineRefusal(line, `max is ${max}; make it 0 or more`);
  if (typeof min === 'number' && typeof max === 'number' && max > 0 && min > max)
    throw lineRefusal(line, 'the least output is above the most; lower min or raise max');
  return generator;
}

/** A warning that names the first few, or none where there are none. */
export function naming(names: string[], finding: string): string[] {
  const more = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : '';
  return names.length > 0 ? [`${finding}: ${names.slice(0, MOST_NAMED).join(', ')}${more}.`] : [];
}
