import { memo, type ReactNode } from 'react';
import { Warnings } from '../states';
import type { LabStudy } from '../studies/kinds';
import type { SolvedOf } from '../studies/useStudyRun';
import { HullView } from './HullView';
import { PerturbationView } from './PerturbationView';
import { ProblemCard } from './ProblemCard';
import { RegionsView } from './RegionsView';

export const LabView = memo(function LabView({ study, result }: SolvedOf<LabStudy>): ReactNode {
  return (
    <>
      <Warnings warnings={result.warnings} />
      {result.kind === 'perturbation' && <PerturbationView result={result} />}
      {result.kind === 'interval-qp' && <HullView result={result} />}
      {'regions' in result && (
        <RegionsView result={result} objective={'objective' in study ? study.objective : undefined} />
      )}
      <ProblemCard study={study} />
    </>
  );
});
