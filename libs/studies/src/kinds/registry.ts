import type { StudyKind } from '@gridhull/contracts';
import { costCurveKind } from './cost-curve';
import { dispatchKind } from './dispatch';
import { homeScheduleKind } from './home-schedule';
import type { Kind } from './kind';
import { parametricQpKind } from './parametric-qp';
import { perturbationKind } from './perturbation';
import { parametricNlpKind } from './parametric-nlp';
import { intervalQpKind } from './interval-qp';
import { dispatchTableKind } from './dispatch-table';
import { portfolioKind } from './portfolio';
import { tariffComparisonKind } from './tariff-comparison';

const KINDS: { [Name in StudyKind]: Kind<Name> } = {
  'home-schedule': homeScheduleKind,
  'cost-curve': costCurveKind,
  dispatch: dispatchKind,
  'tariff-comparison': tariffComparisonKind,
  'parametric-qp': parametricQpKind,
  perturbation: perturbationKind,
  'parametric-nlp': parametricNlpKind,
  'interval-qp': intervalQpKind,
  'dispatch-table': dispatchTableKind,
  portfolio: portfolioKind,
};

export const kindOf = <Name extends StudyKind>(name: Name): Kind<Name> => KINDS[name];
