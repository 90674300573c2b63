import type * as z from 'zod';
import { type Fault, Refusal } from './refusal';

type Issue = z.core.$ZodIssue;

const MOST_FAULTS = 10;
const TYPE_NAMES: Record<string, string> = {
  number: 'a number',
  int: 'a whole number',
  string: 'text',
  boolean: 'true or false',
  array: 'a list',
  object: 'an object',
};

function shown(input: unknown): string {
  if (Array.isArray(input)) return 'a list';
  if (typeof input === 'object' && input !== null) return 'an object';
  return typeof input === 'string' ? JSON.stringify(input.slice(0, 60)) : String(input);
}

function boundMessage(issue: z.core.$ZodRawIssue, limit: number | bigint, words: [string, string]): string {
  const relation = words[issue.inclusive === false ? 1 : 0];
  if (issue.origin === 'array') return `must have ${relation} ${limit} ${limit === 1 ? 'entry' : 'entries'}`;
  if (issue.origin === 'string')
    return limit === 1 ? 'must not be empty' : `must have ${relation} ${limit} characters`;
  return `must be ${relation} ${limit}, not ${shown(issue.input)}`;
}

/** The wording for every issue whose schema gives none of its own. */
function plainMessage(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.input === undefined) return 'is required';
  switch (issue.code) {
    case 'invalid_type':
      return `must be ${TYPE_NAMES[issue.expected] ?? issue.expected}, not ${shown(issue.input)}`;
    case 'too_small':
      return boundMessage(issue, issue.minimum, ['at least', 'above']);
    case 'too_big':
      return boundMessage(issue, issue.maximum, ['at most', 'below']);
    case 'invalid_value':
      return `must be ${issue.values.map(shown).join(' or ')}, not ${shown(issue.input)}`;
    case 'unrecognized_keys':
      return unknownFieldMessage(issue.inst);
    default:
      return undefined;
  }
}

function unknownFieldMessage(schema: unknown): string {
  const fields = Object.keys((schema as Partial<z.ZodObject> | undefined)?.shape ?? {});
  return `is not a known field; remove it or use one of: ${fields.join(', ')}`;
}

const isOtherType = (issues: Issue[]): boolean =>
  issues.some(
    (issue) =>
      issue.path.length === 0 &&
      (issue.code === 'invalid_type' ||
        issue.code === 'invalid_value' ||
        (issue.code === 'custom' && issue.params?.isShortcut === true) ||
        (issue.code === 'invalid_union' && issue.errors.every(isOtherType))),
  );

/** How far a value is from one form of a union: fields that the form lacks weigh most. */
function distance(issues: Issue[]): number {
  const weigh = (issue: Issue): number => {
    if (issue.path.length > 0) return 1;
    if (issue.code === 'unrecognized_keys') return 100 * issue.keys.length;
    return issue.code === 'invalid_union' ? distance(nearestForm(issue.errors) ?? []) : 1;
  };
  return issues.reduce((total, issue) => total + weigh(issue), 0);
}

const nearestForm = (forms: Issue[][]): Issue[] | undefined =>
  forms.filter((form) => !isOtherType(form)).sort((a, b) => distance(a) - distance(b))[0];

function faultsOf(issue: Issue, parent: PropertyKey[]): Fault[] {
  const path = [...parent, ...issue.path];
  if (issue.code === 'unrecognized_keys') {
    return issue.keys.map((key) => ({ field: [...path, key].join('.'), message: issue.message }));
  }
  const form = issue.code === 'invalid_union' ? nearestForm(issue.errors) : undefined;
  if (form) return form.slice(0, MOST_FAULTS).flatMap((inner) => faultsOf(inner, path));
  return [{ field: path.join('.') || undefined, message: issue.message }];
}

/** The input with its defaults filled in, or a `Refusal` that names each wrong field. */
export function validate<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const outcome = schema.safeParse(input, { error: plainMessage });
  if (outcome.success) return outcome.data;
  const faults = outcome.error.issues.slice(0, MOST_FAULTS).flatMap((issue) => faultsOf(issue, []));
  throw new Refusal(faults.slice(0, MOST_FAULTS));
}
