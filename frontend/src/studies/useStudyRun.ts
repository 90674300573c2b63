import type { Fault, ResultOf, Study, StudyResult } from '@gridhull/contracts';
import { useCallback, useEffect, useState } from 'react';
import { connection } from '../api';
import { StudyRunner } from './runner';
import type { Outcome } from './study.worker';

/** A result with the study that gave it. */
export interface Solved<Input = Study, Result = StudyResult> {
  study: Input;
  result: Result;
}

export type SolvedOf<Input extends Study> = Solved<Input, ResultOf<Input['kind']>>;

export interface StudyRun<Answer = Solved> {
  status: 'running' | 'done' | 'refused' | 'failed' | 'cancelled';
  /** The last study that had a result; it stays while a later one runs or is refused. */
  solved?: Answer;
  /** How much of a running study is done, from 0 to 1, where its engine says. */
  share?: number;
  faults: Fault[];
  failure?: string;
  cancel: () => void;
  retry: () => void;
}

interface Progress<Input extends Study> {
  /** The study that `outcome` answers. */
  answered?: Study;
  outcome?: Outcome;
  solved?: SolvedOf<Input>;
  advanced?: { study: Study; share: number };
}

/** Runs `study` whenever it changes, so it must keep its identity between renders. */
export function useStudyRun<Input extends Study>(study: Input | undefined): StudyRun<SolvedOf<Input>> {
  const [{ answered, outcome, solved, advanced }, setProgress] = useState<Progress<Input>>({});
  const [runner] = useState(
    () =>
      new StudyRunner(
        (answered, outcome) =>
          setProgress(({ solved }) => ({
            answered,
            outcome,
            solved:
              'result' in outcome ? ({ study: answered, result: outcome.result } as SolvedOf<Input>) : solved,
          })),
        (study, share) => setProgress((progress) => ({ ...progress, advanced: { study, share } })),
      ),
  );
  useEffect(() => (study ? runner.run(study) : runner.stop()), [runner, study]);
  useEffect(() => () => runner.stop(), [runner]);

  const faults = outcome && 'faults' in outcome ? outcome.faults : [];
  const failure = outcome && 'failure' in outcome ? outcome.failure : undefined;
  const retry = useCallback(() => {
    setProgress(({ solved }) => ({ solved }));
    if (study) runner.run(study);
  }, [runner, study]);
  // The worker, the solver and the forecasts all come from the server.
  useEffect(() => {
    if (!outcome || !('failure' in outcome)) return;
    void connection.check();
    return connection.onReturn(retry);
  }, [outcome, retry]);

  const ended = !outcome ? 'cancelled' : faults.length > 0 ? 'refused' : failure ? 'failed' : 'done';
  return {
    status: answered === study ? ended : 'running',
    solved,
    share: advanced?.study === study ? advanced?.share : undefined,
    faults,
    failure,
    cancel: () => {
      runner.stop();
      setProgress({ answered: study, solved });
    },
    retry,
  };
}
