import * as z from 'zod';
import { type CostCurveResult, costCurveSchema } from './cost-curve';
import { type DispatchResult, dispatchSchema } from './dispatch';
import { type HomeScheduleResult, homeScheduleSchema } from './home-schedule';
import { type TariffComparisonResult, tariffComparisonSchema } from './tariff-comparison';
import { type ParametricQpResult, parametricQpSchema } from './parametric-qp';
import { type PerturbationResult, perturbationSchema } from './perturbation';
import { type ParametricNlpResult, parametricNlpSchema } from './parametric-nlp';
import { type IntervalQpResult, intervalQpSchema } from './interval-qp';
import { type DispatchTableResult, dispatchTableSchema } from './dispatch-table';
import { type PortfolioResult, portfolioSchema } from './portfolio';
import { validate } from './validate';

const kinds = [
  homeScheduleSchema,
  costCurveSchema,
  dispatchSchema,
  tariffComparisonSchema,
  parametricQpSchema,
  perturbationSchema,
  parametricNlpSchema,
  intervalQpSchema,
  dispatchTableSchema,
  portfolioSchema,
] as const;
const kindNames = kinds.map(({ shape }) => `"${shape.kind.value}"`).join(', ');

export const studySchema = z.discriminatedUnion('kind', kinds, {
  error: ({ code }) =>
    code === 'invalid_union' ? `must be one of ${kindNames}` : 'a study must be a JSON object with a "kind"',
});

/** A study as it is written. */
export type Study = z.input<typeof studySchema>;
export type StudyKind = Study['kind'];
/** A validated study, with its defaults filled in. */
export type ValidStudy<Kind extends StudyKind = StudyKind> = Extract<
  z.output<typeof studySchema>,
  { kind: Kind }
>;

export type StudyResult =
  | HomeScheduleResult
  | CostCurveResult
  | DispatchResult
  | TariffComparisonResult
  | ParametricQpResult
  | PerturbationResult
  | ParametricNlpResult
  | IntervalQpResult
  | DispatchTableResult
  | PortfolioResult;
export type ResultOf<Kind extends StudyKind> = Extract<StudyResult, { kind: Kind }>;

/** Compiling a kind's schema costs about this long, so it waits until validation has taken as much. */
const COMPILING_MS = 50;
const validators = new Map(
  kinds.map((schema) => [
    schema.shape.kind.value as unknown,
    { schema: schema as z.ZodType<ValidStudy>, spent: 0 },
  ]),
);

/** `$schema` is for editors alone. */
function withoutSchemaLink(study: unknown): unknown {
  if (typeof study !== 'object' || study === null || !('$schema' in study)) return study;
  const { $schema, ...fields } = study;
  return fields;
}

export function validateStudy(given: unknown): ValidStudy {
  const study = withoutSchemaLink(given);
  const own = validators.get((study as Partial<Study> | null)?.kind);
  if (!own || z.config().jitless) return validate(studySchema, study);
  if (own.spent > COMPILING_MS) return validate(own.schema, study);
  const start = Date.now();
  const valid = validate(own.schema, study);
  own.spent += Date.now() - start;
  if (own.spent > COMPILING_MS) own.schema = z.compile(own.schema);
  return valid;
}
