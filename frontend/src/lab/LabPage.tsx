import type { Fault } from '@gridhull/contracts';
import { FIRST_PROBLEM, LAB_PROBLEMS } from '@gridhull/data';
import { Select, Textarea } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useMemo } from 'react';
import { FormSection, useFault } from '../forms';
import { DraftPage } from '../studies/DraftPage';
import { type LabDraft, labDrafts } from '../studies/drafts';
import type { LabStudy } from '../studies/kinds';
import { useStudyRun } from '../studies/useStudyRun';
import { Workbench } from '../studies/Workbench';
import { LabView } from './LabView';
import { problemText, readProblem } from './problem-text';

const FILES = import.meta.glob<LabStudy>('../../../data/studies/*.json', { import: 'default' });

const SOURCE = {
  store: labDrafts,
  first: { text: problemText(FIRST_PROBLEM), example: LAB_PROBLEMS[0].file },
};

/** The one field on the screen holds them all, so each fault names its own in its message. */
const inText = ({ field, message }: Fault): Fault => ({
  field: 'text',
  message: field ? `Field ${field}: ${message}` : message,
});

function ProblemFields({ draft: { text, example } }: { draft: LabDraft }): ReactNode {
  const { mutate: open, error } = useMutation({
    mutationFn: async (file: string) => ({
      text: problemText(await FILES[`../../../data/${file}`]()),
      example: file,
    }),
    // Only the user's own text is worth offering back.
    onSuccess: example ? labDrafts.edit : labDrafts.replace,
  });
  return (
    <FormSection title="Problem">
      <Select
        label="Example"
        placeholder="Your own problem"
        allowDeselect={false}
        maxDropdownHeight={420}
        data={LAB_PROBLEMS.map(({ name, file }) => ({ value: file, label: name }))}
        value={example ?? null}
        error={error && 'The example could not be loaded; reload the page.'}
        onChange={(file) => file && open(file)}
      />
      <Textarea
        {...useFault('text', 'Problem as JSON')}
        label="Problem as JSON"
        description="Of kind parametric-qp, perturbation, parametric-nlp or interval-qp. A matrix is a list of rows."
        inputWrapperOrder={['label', 'description', 'error', 'input']}
        rows={26}
        resize="vertical"
        wrap="off"
        spellCheck={false}
        autoCapitalize="none"
        styles={{
          input: {
            fontFamily: 'var(--mantine-font-family-monospace)',
            fontSize: 12,
            color: 'var(--mantine-color-text)',
          },
          error: { marginBlock: 4 },
        }}
        value={text}
        onChange={(event) => labDrafts.edit({ text: event.currentTarget.value })}
      />
    </FormSection>
  );
}

function Lab({ draft }: { draft: LabDraft }): ReactNode {
  const { study, faults } = useMemo(() => readProblem(draft.text), [draft.text]);
  const run = useStudyRun(study);
  return (
    <Workbench
      kind="parametric-qp"
      store={labDrafts}
      draft={draft}
      study={study}
      run={{
        ...run,
        status: study ? run.status : 'refused',
        faults: (study ? run.faults : faults).map(inText),
      }}
      inputs={<ProblemFields draft={draft} />}
    >
      {run.solved && <LabView {...run.solved} />}
    </Workbench>
  );
}

export default function LabPage(): ReactNode {
  return (
    <DraftPage kind="parametric-qp" source={SOURCE}>
      {(draft: LabDraft) => <Lab draft={draft} />}
    </DraftPage>
  );
}
