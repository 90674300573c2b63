import type { DispatchStudy } from '@gridhull/contracts';
import type { ReactNode } from 'react';
import { DraftPage } from '../studies/DraftPage';
import { dispatchDrafts } from '../studies/drafts';
import { useStudyRun } from '../studies/useStudyRun';
import { Workbench } from '../studies/Workbench';
import { DISPATCH_SOURCE } from './dispatch-draft';
import { DispatchInputs } from './DispatchInputs';
import { DispatchView } from './DispatchView';

function GridDispatch({ draft }: { draft: DispatchStudy }): ReactNode {
  const run = useStudyRun(draft);
  return (
    <Workbench
      store={dispatchDrafts}
      draft={draft}
      study={draft}
      run={run}
      inputs={<DispatchInputs draft={draft} />}
    >
      {run.solved && <DispatchView solved={run.solved} />}
    </Workbench>
  );
}

export default function GridDispatchPage(): ReactNode {
  return (
    <DraftPage kind="dispatch" source={DISPATCH_SOURCE}>
      {(draft) => <GridDispatch draft={draft} />}
    </DraftPage>
  );
}
