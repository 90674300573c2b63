import type { DispatchStudy } from '@gridhull/contracts';
import { type ReactNode, useEffect } from 'react';
import { DraftPage } from '../studies/DraftPage';
import { dispatchDrafts } from '../studies/drafts';
import { useStudyRun } from '../studies/useStudyRun';
import { Workbench } from '../studies/Workbench';
import { ShareOffer } from './BandShare';
import { DISPATCH_SOURCE } from './dispatch-draft';
import { DispatchInputs } from './DispatchInputs';
import { DispatchView } from './DispatchView';
import { ExperimentFields } from './ExperimentFields';

/** These fields sit beside the result, and must be within reach when there is none. */
const EXPERIMENT = /^(variants|sampling|batterySizes)/;

function amend(change: Partial<DispatchStudy>): void {
  const { draft } = dispatchDrafts.read();
  if (draft) dispatchDrafts.edit({ ...draft, ...change });
}

function GridDispatch({ draft }: { draft: DispatchStudy }): ReactNode {
  const run = useStudyRun(draft);
  // The edge that a link asks about may be of a step or a generator that is gone.
  const edgeIsGone = run.status === 'refused' && run.faults.some(({ field }) => field?.startsWith('explain'));
  useEffect(() => {
    if (edgeIsGone) amend({ explain: undefined });
  }, [edgeIsGone]);
  const unserved = run.faults.find(({ field, choices }) => field === 'bandShare' && choices?.length);
  return (
    <Workbench
      kind="dispatch"
      store={dispatchDrafts}
      draft={draft}
      study={draft}
      run={run}
      remedy={unserved && <ShareOffer fault={unserved} stale={run.solved !== undefined} amend={amend} />}
      inputs={<DispatchInputs draft={draft} />}
    >
      {run.solved && <DispatchView solved={run.solved} amend={amend} />}
      {!run.solved && run.faults.some(({ field = '' }) => EXPERIMENT.test(field)) && <ExperimentFields />}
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
