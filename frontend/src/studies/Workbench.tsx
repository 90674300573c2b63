import type { Study, StudyKind } from '@gridhull/contracts';
import { Affix, Alert, Button, Group, Loader, Paper, Progress, Text } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { useServerIsLost } from '../api';
import { FormFaults } from '../forms';
import { ErrorState, LoadingState } from '../states';
import { Bench, BenchResult } from './Bench';
import { DownloadMenu } from './DownloadMenu';
import type { DraftStore } from './drafts';
import { STUDY_KINDS } from './kinds';
import { SaveButton } from './SaveButton';
import { ShareButton } from './ShareButton';
import type { StudyRun } from './useStudyRun';

/** A run that ends sooner shows no progress, so that typing does not flicker. */
const QUICK_MS = 400;

interface WorkbenchProps<Draft> {
  kind: StudyKind;
  store: DraftStore<Draft>;
  /** The draft as the fields see it. */
  draft: Draft;
  /** The study as it is linked to and saved, where the draft makes one. */
  study: Study | undefined;
  run: StudyRun;
  inputs: ReactNode;
  /** Shown in place of the list of faults, where the page has a remedy to offer. */
  remedy?: ReactNode;
  /** The view of `run.solved`. */
  children: ReactNode;
}

/** A bench whose study runs in the browser as its inputs change, with the state of its run and the ways to keep it. */
export function Workbench<Draft>({
  kind,
  store,
  draft,
  study,
  run,
  inputs,
  remedy,
  children,
}: WorkbenchProps<Draft>): ReactNode {
  const { title } = STUDY_KINDS[kind];
  const isLost = useServerIsLost();
  const running = run.status === 'running';
  const [longRunning] = useDebouncedValue(running, QUICK_MS);
  const slow = running && longRunning;
  // The last refusal stays through a quick run, but must not stand over inputs that are being solved.
  const faults = slow ? [] : run.faults;
  const current = run.status === 'done' ? run.solved : undefined;
  const name = study && 'window' in study ? `${title} ${study.window.start ?? ''}` : title;

  const actions = (
    <>
      <ShareButton study={current && study} />
      <DownloadMenu name={name} solved={current} />
      <SaveButton name={name} study={current && study} />
    </>
  );
  return (
    <Bench
      kind={kind}
      store={store}
      draft={draft}
      faults={faults}
      isBusy={running}
      actions={actions}
      inputs={inputs}
    >
      {(!slow && remedy) || (
        <FormFaults
          title={
            run.solved
              ? 'An input needs a change; the result below is from before it'
              : 'An input needs a change'
          }
        />
      )}
      {run.status === 'failed' && isLost && <LoadingState label="The study runs when the server is back" />}
      {run.status === 'failed' && !isLost && (
        <ErrorState title="The study could not be run" error={run.failure} onRetry={run.retry} />
      )}
      {run.status === 'cancelled' && (
        <Alert role="status" title="Cancelled">
          <Button size="xs" variant="default" onClick={run.retry}>
            Run again
          </Button>
        </Alert>
      )}
      <BenchResult isStale={slow || faults.length > 0 || (!running && !current)}>{children}</BenchResult>
      {running && !run.solved && faults.length === 0 && <LoadingState label="Solving" />}
      {slow && (
        <Affix position={{ bottom: 20, left: '50%' }} style={{ translate: '-50%' }}>
          <Paper withBorder shadow="md" p="xs" pl="md">
            <Group role="status" gap="sm" wrap="nowrap">
              <Loader size="xs" />
              <Text size="sm">Solving…</Text>
              {run.share !== undefined && (
                <Progress aria-label="Share solved" w={110} value={Math.round(100 * run.share)} />
              )}
              <Button size="xs" variant="default" onClick={run.cancel}>
                Cancel
              </Button>
            </Group>
          </Paper>
        </Affix>
      )}
    </Bench>
  );
}
