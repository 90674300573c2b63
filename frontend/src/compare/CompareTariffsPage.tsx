import type { StoredTariff } from '@gridhull/contracts';
import { Alert, Button, Text } from '@mantine/core';
import { type ReactNode, useMemo } from 'react';
import { useTariffs } from '../api';
import { Loaded } from '../states';
import { DraftPage } from '../studies/DraftPage';
import { type ComparisonDraft, comparisonDrafts } from '../studies/drafts';
import { useStudyRun } from '../studies/useStudyRun';
import { Workbench } from '../studies/Workbench';
import { comparisonSource } from './comparison-draft';
import { ComparisonInputs } from './ComparisonInputs';
import { ComparisonView } from './ComparisonView';
import type { Ask, Questions } from './questions';

const QUESTION_NAMES = { breakEven: 'break-even', bestSize: 'best size' };

const ask: Ask = (questions) => {
  const { draft } = comparisonDrafts.read();
  comparisonDrafts.edit(draft && { ...draft, ...questions });
};

/** A question has no field among the inputs, so one that they no longer allow is dropped from here. */
function RefusedQuestion({ question, message }: { question: keyof Questions; message: string }): ReactNode {
  const name = QUESTION_NAMES[question];
  return (
    <Alert color="red" title={`The ${name} cannot be found with these inputs`}>
      <Text size="sm">The reason: {message}.</Text>
      <Button mt="xs" size="xs" variant="default" onClick={() => ask({ [question]: undefined })}>
        Compare without the {name}
      </Button>
    </Alert>
  );
}

function CompareTariffs({ draft }: { draft: ComparisonDraft }): ReactNode {
  const study = useMemo(
    () => ({
      kind: 'tariff-comparison' as const,
      ...draft,
      bestSize: draft.battery?.capacity ? draft.bestSize : undefined,
    }),
    [draft],
  );
  // A year's plans are megabytes for each tariff, so the study is saved without them.
  const run = useStudyRun(useMemo(() => ({ ...study, includePlans: true }), [study]));
  const fault = run.faults.at(0);
  const refused = (['breakEven', 'bestSize'] as const).find((name) => fault?.field?.startsWith(name));
  return (
    <Workbench
      kind="tariff-comparison"
      store={comparisonDrafts}
      draft={draft}
      study={study}
      run={run}
      inputs={<ComparisonInputs />}
      remedy={fault && refused && <RefusedQuestion question={refused} message={fault.message} />}
    >
      {run.solved && <ComparisonView {...run.solved} onAsk={ask} />}
    </Workbench>
  );
}

function FromStored({ stored }: { stored: StoredTariff[] }): ReactNode {
  const source = useMemo(() => comparisonSource(stored), [stored]);
  return (
    <DraftPage kind="tariff-comparison" source={source}>
      {(draft) => <CompareTariffs draft={draft} />}
    </DraftPage>
  );
}

export default function CompareTariffsPage(): ReactNode {
  return <Loaded query={useTariffs()}>{(stored) => <FromStored stored={stored} />}</Loaded>;
}
