import { type ReactNode, useMemo } from 'react';
import { HOME_SOURCE, scheduleStudy } from '../home/home-draft';
import { HomeInputs } from '../home/HomeInputs';
import { DraftPage } from '../studies/DraftPage';
import { type HomeDraft, homeDrafts } from '../studies/drafts';
import { useStudyRun } from '../studies/useStudyRun';
import { Workbench } from '../studies/Workbench';
import { QuestionsSection } from './QuestionsSection';
import { CostCurveView } from './CostCurveView';
import { variationsFor } from './parameters';
import { VarySection } from './VarySection';

function CostCurves({ draft }: { draft: HomeDraft }): ReactNode {
  const study = useMemo(() => {
    const { tariff, breakEven, peakLimit, investment } = draft;
    const vary = variationsFor(tariff, draft.vary);
    return {
      ...scheduleStudy(draft),
      kind: 'cost-curve' as const,
      vary,
      ...(vary.length === 1 && { breakEven, peakLimit }),
      ...(vary[0].parameter === 'capacity' && { investment }),
    };
  }, [draft]);
  const run = useStudyRun(study);
  return (
    <Workbench
      kind="cost-curve"
      store={homeDrafts}
      draft={{ ...draft, vary: study.vary }}
      study={study}
      run={run}
      inputs={
        <>
          <VarySection draft={draft} vary={study.vary} />
          {study.vary.length === 1 && <QuestionsSection />}
          <HomeInputs />
        </>
      }
    >
      {run.solved && <CostCurveView {...run.solved} />}
    </Workbench>
  );
}

export default function CostCurvesPage(): ReactNode {
  return (
    <DraftPage kind="cost-curve" source={HOME_SOURCE}>
      {(draft) => <CostCurves draft={draft} />}
    </DraftPage>
  );
}
