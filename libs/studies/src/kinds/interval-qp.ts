import { figure, type IntervalQpResult } from '@gridhull/contracts';
import { solveIntervalQp } from '@gridhull/parametric';
import { counted, type Table } from '@gridhull/series';
import { aligned } from '../wording';
import type { Kind } from './kind';

const point = (values: number[]): string => `(${values.map(figure).join(' ')})`;

function table({ hull, reachedAt, trends }: IntervalQpResult): Table {
  return {
    columns: [
      'output',
      'lower',
      'upper',
      'lower reached at',
      'upper reached at',
      ...(trends?.[0].map((_, j) => `trend in d${j + 1}`) ?? []),
    ],
    rows: hull.lower.map((lower, i) => [
      i + 1,
      lower,
      hull.upper[i],
      point(reachedAt.lower[i]),
      point(reachedAt.upper[i]),
      ...(trends?.[i] ?? []),
    ]),
  };
}

function summary(result: IntervalQpResult): string[] {
  const { columns, rows } = table(result);
  const source = counted(result.count, result.method === 'corners' ? 'corner' : 'critical region');
  return [
    `Interval hull from ${source}${result.exact ? '' : ', incomplete'}`,
    '',
    ...aligned([
      columns,
      ...rows.map((row) => row.map((cell) => (typeof cell === 'number' ? figure(cell) : String(cell)))),
    ]),
  ];
}

export const intervalQpKind: Kind<'interval-qp'> = {
  async resolve({ kind, signs, maxRegions, maxSeconds, ...problem }) {
    return () => ({ kind, ...solveIntervalQp(problem, { signs, maxRegions, maxSeconds }) });
  },
  table,
  summary,
};
