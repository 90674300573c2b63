import * as z from 'zod';
import { type CostCurveResult, costCurveSchema } from './cost-curve';
import { type DispatchResult, dispatchSchema } from './dispatch';
import { type HomeScheduleResult, homeScheduleSchema } from './home-schedule';
import { type TariffComparisonResult, tariffComparisonSchema } from './tariff-comparison';

const kinds = [homeScheduleSchema, costCurveSchema, dispatchSchema, tariffComparisonSchema] as const;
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

export type StudyResult = HomeScheduleResult | CostCurveResult | DispatchResult | TariffComparisonResult;
export type ResultOf<Kind extends StudyKind> = Extract<StudyResult, { kind: Kind }>;
