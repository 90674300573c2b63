import type { DispatchResult, DispatchStudy, Explanation, HullEdge } from '@gridhull/contracts';
import { useMemo } from 'react';
import { type StudyRun, useStudyRun } from '../studies/useStudyRun';
import type { SolvedDispatch } from './readiness';

const shapeOf = ({ start, stepMinutes, unit, schedule }: DispatchResult): string =>
  [start, stepMinutes, unit, schedule.demand.length, schedule.generators.length].join();

/** The cause of an edge, from a run of its own that leaves the study's slow experiments out. */
export function useExplanation(
  { study, result }: SolvedDispatch,
  edge: HullEdge | undefined,
): { explanation?: Explanation; run?: StudyRun } {
  const exists =
    edge && edge.step < result.schedule.demand.length && edge.generator < result.hull.generators.length;
  const asked = useMemo((): DispatchStudy | undefined => {
    if (!exists) return undefined;
    const { variants, sampling, batterySizes, actual, ...plain } = study;
    const { quantity, step, generator } = edge;
    return { ...plain, explain: { quantity, edge: edge.edge, step, generator } };
  }, [study, edge, exists]);
  const isAnswered = edge === result.explanation;
  const run = useStudyRun(isAnswered ? undefined : asked);
  if (isAnswered) return { explanation: result.explanation };
  if (!asked) return {};
  // The last answer stays while the next one runs, as long as it can be drawn on these charts.
  const last = run.status === 'running' || run.status === 'done' ? run.solved?.result : undefined;
  return { run, explanation: last && shapeOf(last) === shapeOf(result) ? last.explanation : undefined };
}
