import type { Fault, StudyKind } from '@gridhull/contracts';
import { Button, Stack } from '@mantine/core';
import { IconAdjustmentsHorizontal } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Form } from '../forms';
import { Page } from '../shell/Page';
import classes from './bench.module.css';
import { DraftNotes } from './DraftNotes';
import type { DraftStore } from './drafts';
import { STUDY_KINDS } from './kinds';
import { StartOverButton } from './StartOverButton';

interface BenchProps<Draft> {
  kind: StudyKind;
  store: DraftStore<Draft>;
  /** The draft as the fields see it. */
  draft: Draft;
  faults: Fault[];
  isBusy: boolean;
  /** Buttons beside the title. */
  actions: ReactNode;
  inputs: ReactNode;
  /** By default these two go straight to the store. */
  onChange?: (draft: Draft) => void;
  onStartOver?: () => void;
  /** The result, and what there is to say about it. */
  children: ReactNode;
}

/** The layout of every study page: the result, with the inputs beside it or, on a narrow screen, below. */
export function Bench<Draft>({
  kind,
  store,
  draft,
  faults,
  isBusy,
  actions,
  inputs,
  onChange = store.edit,
  onStartOver = store.clear,
  children,
}: BenchProps<Draft>): ReactNode {
  const { title, purpose } = STUDY_KINDS[kind];
  const buttons = (
    <>
      <Button
        component="a"
        href="#inputs"
        hiddenFrom="lg"
        variant="default"
        leftSection={<IconAdjustmentsHorizontal size={16} />}
      >
        Inputs
      </Button>
      {actions}
    </>
  );
  return (
    <Page title={title} description={purpose} actions={buttons}>
      <Form value={draft} onChange={onChange} faults={faults}>
        <div className={classes.bench}>
          <Stack component="section" aria-label="Result" aria-busy={isBusy}>
            <DraftNotes store={store} />
            {children}
          </Stack>
          <Stack component="section" aria-label="Inputs" id="inputs" gap="sm" className={classes.inputs}>
            {inputs}
            <StartOverButton onConfirm={onStartOver} />
          </Stack>
        </div>
      </Form>
    </Page>
  );
}

/** A result that fades while it is not that of the inputs beside it. */
export function BenchResult({ isStale, children }: { isStale: boolean; children: ReactNode }): ReactNode {
  return (
    <Stack className={classes.result} mod={{ stale: isStale }}>
      {children}
    </Stack>
  );
}
