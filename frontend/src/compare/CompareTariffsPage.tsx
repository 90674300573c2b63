import { type ReactNode, useMemo } from 'react';
import { DraftPage } from '../studies/DraftPage';
import { type ComparisonDraft, comparisonDrafts } from '../studies/drafts';
import { useStudyRun } from '../studies/useStudyRun';
import { Workbench } from '../studies/Workbench';
import { COMPARISON_SOURCE } from './comparison-draft';
import { ComparisonInputs } from './ComparisonInputs';
import { ComparisonView } from './ComparisonView';

function CompareTariffs({ draft }: { draft: ComparisonDraft }): ReactNode {
  // A year's plans are megabytes for each tariff, so the study is saved without them.
  const study = useMemo(() => ({ kind: 'tariff-comparison' as const, ...draft }), [draft]);
  const run = useStudyRun(useMemo(() => ({ ...study, includePlans: true }), [study]));
  return (
    <Workbench
      kind="tariff-comparison"
      store={comparisonDrafts}
      draft={draft}
      study={study}
      run={run}
      inputs={<ComparisonInputs />}
    >
      {run.solved && <ComparisonView {...run.solved} />}
    </Workbench>
  );
}

export default function CompareTariffsPage(): ReactNode {
  return (
    <DraftPage kind="tariff-comparison" source={COMPARISON_SOURCE}>
      {(draft) => <CompareTariffs draft={draft} />}
    </DraftPage>
  );
}
