import { type ReactNode, useMemo } from 'react';
import { HOME_SOURCE, scheduleStudy } from '../home/home-draft';
import { HomeInputs } from '../home/HomeInputs';
import { DraftPage } from '../studies/DraftPage';
import { type HomeDraft, homeDrafts } from '../studies/drafts';
import { useStudyRun } from '../studies/useStudyRun';
import { Workbench } from '../studies/Workbench';
import { inForce } from '../tariffs/in-force';
import { NoFormulas } from './NoFormulas';
import { QuestionsSection } from './QuestionsSection';
import { CostCurveView } from './CostCurveView';
import { variationsFor } from './parameters';
import { VarySection } from './VarySection';

function CostCurves({ draft }: { draft: HomeDraft }): ReactNode {
  const tariff = useMemo(() => inForce(draft.tariff, draft.window), [draft.tariff, draft.window]);
  const study = useMemo(() => {
    const { breakEven, peakLimit, investment } = draft;
    const vary = variationsFor(tariff, draft.vary);
    return {
      ...scheduleStudy(draft),
      kind: 'cost-curve' as const,
      vary,
      ...(vary.length === 1 && { breakEven, peakLimit }),
      ...(vary[0].parameter === 'capacity' && { investment }),
    };
  }, [draft, tariff]);
  const run = useStudyRun(study);
  const hasNoFormulas = run.faults.some(({ message }) => /no place in a cost curve/.test(message));
  return (
    <Workbench
      kind="cost-curve"
      store={homeDrafts}
      draft={{ ...draft, vary: study.vary }}
      study={study}
      run={run}
      remedy={hasNoFormulas ? <NoFormulas draft={draft} /> : undefined}
      inputs={
        <>
          <VarySection draft={{ ...draft, tariff }} vary={study.vary} />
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
