import { figure, type ParametricNlpResult } from '@gridhull/contracts';
import { solveParametricNlp } from '@gridhull/parametric';
import type { Table } from '@gridhull/series';
import type { Kind } from './kind';

/** Each region's halfspaces and laws, one a line, as a constant and a factor for each parameter. */
function table({ regions, parameterSet }: ParametricNlpResult): Table {
  return {
    columns: [
      'region',
      'active rows',
      'expression',
      'constant',
      ...parameterSet.A[0].map((_, k) => `factor of θ${k + 1}`),
    ],
    rows: regions.flatMap(({ A, b, gain, offset, active }, index) => {
      const head = [index + 1, active.map((row) => row + 1).join(' ')];
      return [
        ...gain.map((row, i) => [...head, `x${i + 1}`, offset[i], ...row]),
        ...A.map((row, i) => [...head, 'at most 0', 0 - b[i], ...row]),
      ];
    }),
  };
}

function summary({
  method,
  complete,
  regions,
  measuredError,
  coverage,
  alwaysActive,
  neverActive,
}: ParametricNlpResult): string[] {
  const rows = (label: string, list: number[] = []): string[] =>
    list.length ? [`${label}: ${list.map((row) => row + 1).join(', ')}`] : [];
  return [
    `Approximate solution (${method})${complete ? '' : ', incomplete'}`,
    `Regions: ${regions.length}`,
    `Active sets: ${new Set(regions.map(({ active }) => active.join())).size}`,
    `Greatest distance found from the true optimiser: ${figure(measuredError)}`,
    `Covered: ${figure(100 * coverage.covered)}% of ${coverage.samples} sampled parameters that have a solution`,
    ...rows('Rows always active', alwaysActive),
    ...rows('Rows never active', neverActive),
  ];
}

export const parametricNlpKind: Kind<'parametric-nlp'> = {
  resolve: async (study) => () => solveParametricNlp(study),
  table,
  summary,
};
