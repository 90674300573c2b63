import type { StudyKind } from '@gridhull/contracts';
import { costCurveKind } from './cost-curve';
import { dispatchKind } from './dispatch';
import { homeScheduleKind } from './home-schedule';
import type { Kind } from './kind';
import { tariffComparisonKind } from './tariff-comparison';

const KINDS: { [Name in StudyKind]: Kind<Name> } = {
  'home-schedule': homeScheduleKind,
  'cost-curve': costCurveKind,
  dispatch: dispatchKind,
  'tariff-comparison': tariffComparisonKind,
};

export const kindOf = <Name extends StudyKind>(name: Name): Kind<Name> => KINDS[name];
