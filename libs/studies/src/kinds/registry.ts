import type { StudyKind } from '@gridhull/contracts';
import { costCurveKind } from './cost-curve';
import { dispatchKind } from './dispatch';
import { homeScheduleKind } from './home-schedule';
import type { Kind } from './kind';

const KINDS: { [Name in StudyKind]: Kind<Name> } = {
  'home-schedule': homeScheduleKind,
  'cost-curve': costCurveKind,
  dispatch: dispatchKind,
};

export const kindOf = <Name extends StudyKind>(name: Name): Kind<Name> => KINDS[name];
