import {
  type ResultOf,
  type Study,
  type StudyKind,
  type StudyResult,
  validateStudy,
} from '@gridhull/contracts';
import { Inputs, type Replacement } from './inputs';
import type { Solve } from './kinds/kind';
import { kindOf } from './kinds/registry';
import { toList } from './lists';
import type { Sources } from './sources';

function resolve(study: unknown, inputs: Inputs): Promise<Solve<StudyResult>> {
  const valid = validateStudy(study);
  return kindOf(valid.kind).resolve(valid, inputs);
}

async function finish(solve: Solve<StudyResult>, inputs: Inputs): Promise<StudyResult> {
  const result = await solve();
  result.warnings = [...inputs.warnings, ...result.warnings];
  return result;
}

/** The one path: validate, resolve series and tariffs to numbers on one grid, and run the engine. */
export function runStudy<Name extends StudyKind>(
  study: Study & { kind: Name },
  sources?: Sources,
): Promise<ResultOf<Name>>;
export function runStudy(study: unknown, sources?: Sources): Promise<StudyResult>;
export async function runStudy(study: unknown, sources: Sources = {}): Promise<StudyResult> {
  const inputs = new Inputs(sources);
  return finish(await resolve(study, inputs), inputs);
}

const asList = (value: unknown): unknown => (value instanceof Float64Array ? toList(value) : value);

const asJson = (replacement: Replacement): unknown =>
  replacement instanceof Float64Array || Array.isArray(replacement)
    ? asList(replacement)
    : Object.fromEntries(Object.entries(replacement).map(([name, value]) => [name, asList(value)]));

/** A copy with `value` at `path`; the original stays as it is. */
function replaced(holder: unknown, [key, ...rest]: string[], value: unknown): unknown {
  if (key === undefined) return value;
  const inner = replaced((holder as Record<string, unknown>)[key], rest, value);
  return Array.isArray(holder) ? holder.with(Number(key), inner) : { ...(holder as object), [key]: inner };
}

const frozen = (study: unknown, { replacements }: Inputs): Study =>
  [...replacements].reduce(
    (copy, [field, numbers]) => replaced(copy, field.split('.'), asJson(numbers)),
    study,
  ) as Study;

/** The same study, with every file and forecast replaced by its numbers on the window. */
export async function freezeStudy(study: unknown, sources: Sources = {}): Promise<Study> {
  const inputs = new Inputs(sources);
  await resolve(study, inputs);
  return frozen(study, inputs);
}

/** Both at once. Unlike a run of the frozen study, the result keeps the sources' warnings, such as filled gaps. */
export async function runAndFreeze(
  study: unknown,
  sources: Sources = {},
): Promise<{ study: Study; result: StudyResult }> {
  const inputs = new Inputs(sources);
  const result = await finish(await resolve(study, inputs), inputs);
  return { study: frozen(study, inputs), result };
}
