import type { AffineLaw, ParametricQpResult } from '@gridhull/contracts';
import { solveParametricQp } from '@gridhull/parametric';
import type { Table } from '@gridhull/series';
import type { Kind } from './kind';

const parameterNames = ({ regions, hasSigma }: ParametricQpResult): string[] =>
  regions[0].gain[0].map((_, k) => (hasSigma && k === 0 ? 'σ' : `θ${hasSigma ? k : k + 1}`));

/** Each region's laws and halfspaces, one a line, as a constant and a factor for each parameter. */
function table(result: ParametricQpResult): Table {
  return {
    columns: [
      'region',
      'active rows',
      'expression',
      'constant',
      ...parameterNames(result).map((name) => `factor of ${name}`),
    ],
    rows: result.regions.flatMap((region, index) => {
      const head = [index + 1, region.active.map((row) => row + 1).join(' ')];
      const lines = ({ gain, offset }: AffineLaw, name: (i: number) => string): (string | number)[][] =>
        gain.map((row, i) => [...head, name(i), offset[i], ...row]);
      return [
        ...lines(region, (i) => `${result.hasSigma ? 'σ·' : ''}x${i + 1}`),
        ...lines({ gain: region.A, offset: region.b.map((bound) => 0 - bound) }, () => 'at most 0'),
      ];
    }),
  };
}

function summary(result: ParametricQpResult): string[] {
  const { complete, regions } = result;
  const everActive = [...new Set(regions.flatMap(({ active }) => active))].sort((i, j) => i - j);
  return [
    complete ? 'Exact solution' : 'Incomplete solution: exact in the regions found',
    `Regions: ${regions.length}`,
    `Variables: ${regions[0].gain.length}`,
    `Parameters: ${parameterNames(result).join(', ')}`,
    `Rows active in some region: ${everActive.map((row) => row + 1).join(', ') || 'none'}`,
  ];
}

export const parametricQpKind: Kind<'parametric-qp'> = {
  resolve: async (study) => () => ({ kind: 'parametric-qp', ...solveParametricQp(study, study) }),
  table,
  summary,
};
