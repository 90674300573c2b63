import { Switch } from '@mantine/core';
import { type ReactNode, useMemo } from 'react';
import { per, roundUp } from '../format';
import { FieldGrid, FormSection, NumberField, SliderField, useValue } from '../forms';
import { DraftPage } from '../studies/DraftPage';
import { type HomeDraft, homeDrafts } from '../studies/drafts';
import { useStudyRun } from '../studies/useStudyRun';
import { Workbench } from '../studies/Workbench';
import { HOME_SOURCE, scheduleStudy, usualSlope } from './home-draft';
import { HomeInputs } from './HomeInputs';
import { HomeScheduleView } from './HomeScheduleView';
import { StarterNote } from './StarterNote';

function LevelSection({ draft: { tariff, comparison } }: { draft: HomeDraft }): ReactNode {
  const slope = tariff.levelSlope ?? 0;
  const [, setComparison] = useValue<HomeDraft['comparison']>('comparison');
  const most = usualSlope(tariff);
  const unit = per(tariff.currency, 'kWh/kW');
  return (
    <FormSection title="Level of use">
      <SliderField path="tariff.levelSlope" label="Slide k" most={most} />
      <FieldGrid>
        <NumberField path="tariff.levelSlope" label="k" unit={unit} placeholder="0" />
        {comparison && <NumberField path="comparison.levelSlope" label="Second k" placeholder="0" />}
      </FieldGrid>
      <Switch
        label="Compare with a second k"
        checked={comparison !== undefined}
        onChange={() =>
          setComparison(comparison ? undefined : { levelSlope: slope < most ? most : roundUp(2 * slope) })
        }
      />
    </FormSection>
  );
}

function HomeSchedule({ draft }: { draft: HomeDraft }): ReactNode {
  const study = useMemo(() => scheduleStudy(draft), [draft]);
  const otherStudy = useMemo(
    () =>
      draft.comparison && { ...study, tariff: { ...study.tariff, levelSlope: draft.comparison.levelSlope } },
    [study, draft.comparison],
  );
  const run = useStudyRun(study);
  const otherRun = useStudyRun(otherStudy);
  // Where only the second run fails, its k is the cause.
  const otherFaults =
    otherStudy && run.status === 'done'
      ? [...otherRun.faults, ...(otherRun.failure ? [{ message: otherRun.failure }] : [])]
      : [];
  const faults = [
    ...run.faults,
    ...otherFaults.map((fault) => ({ ...fault, field: 'comparison.levelSlope' })),
  ];
  return (
    <Workbench
      kind="home-schedule"
      store={homeDrafts}
      draft={draft}
      study={study}
      run={{ ...run, faults }}
      inputs={
        <>
          <HomeInputs bands />
          <LevelSection draft={draft} />
        </>
      }
    >
      <StarterNote draft={draft} />
      {run.solved && <HomeScheduleView solved={run.solved} other={otherStudy && otherRun.solved} />}
    </Workbench>
  );
}

export default function HomeSchedulePage(): ReactNode {
  return (
    <DraftPage kind="home-schedule" source={HOME_SOURCE}>
      {(draft) => <HomeSchedule draft={draft} />}
    </DraftPage>
  );
}
