import {
  figure,
  type PerturbationPiece,
  type PerturbationResult,
  type Transition,
  type Tripartition,
} from '@gridhull/contracts';
import { analysePerturbation } from '@gridhull/parametric';
import { counted, type Table } from '@gridhull/series';
import { aligned } from '../wording';
import type { Kind } from './kind';

/** Transition points and intervals in turn, from left to right. */
function inOrder({ pieces, transitions, domain }: PerturbationResult): (PerturbationPiece | Transition)[] {
  const [first, second] = domain.from === null ? [pieces, transitions] : [transitions, pieces];
  return first.flatMap((entry, k) => [entry, ...second.slice(k, k + 1)]);
}

const sets = ({ B, N, T }: Tripartition): string[] => [B, N, T].map((indices) => `{${indices.join(', ')}}`);

function table(result: PerturbationResult): Table {
  return {
    columns: [
      'type',
      'λ from',
      'λ to',
      'B',
      'N',
      'T',
      'shape',
      'constant',
      'linear',
      'quadratic',
      'value',
      'left slope',
      'right slope',
      'left curvature',
      'right curvature',
    ],
    rows: inOrder(result).map((entry) =>
      'at' in entry
        ? [
            'transition',
            entry.at,
            entry.at,
            ...sets(entry),
            '',
            '',
            '',
            '',
            entry.value,
            entry.leftSlope ?? '',
            entry.rightSlope ?? '',
            entry.leftCurvature ?? '',
            entry.rightCurvature ?? '',
          ]
        : [
            'interval',
            entry.from ?? '',
            entry.to ?? '',
            ...sets(entry),
            entry.shape,
            ...entry.value,
            '',
            '',
            '',
            '',
            '',
          ],
    ),
  };
}

function polynomial(coefficients: number[]): string {
  const terms = coefficients.flatMap((entry, power) =>
    entry === 0 ? [] : [figure(entry) + ['', 'λ', 'λ²'][power]],
  );
  return (
    terms
      .join(' + ')
      .replaceAll('+ -', '- ')
      .replace(/(^-?| )1λ/g, '$1λ') || '0'
  );
}

/** Writes a λ with six digits, or as many more as tell the transition points apart. */
function lambdaWriter(transitions: Transition[]): (lambda: number | null, infinite?: string) => string {
  let digits = 6;
  const write = (lambda: number | null, infinite = ''): string =>
    lambda === null ? infinite : String(Number(lambda.toPrecision(digits)));
  while (digits < 17 && new Set(transitions.map(({ at }) => write(at))).size < transitions.length) digits++;
  return write;
}

function summary(result: PerturbationResult): string[] {
  const { domain, pieces, transitions } = result;
  const write = lambdaWriter(transitions);
  const sides = (...pair: (number | null)[]): string =>
    pair.map((entry) => (entry === null ? 'none' : figure(entry))).join(' | ');
  const rows = inOrder(result).map((entry) =>
    'at' in entry
      ? [
          `λ = ${write(entry.at)}`,
          ...sets(entry),
          figure(entry.value),
          sides(entry.leftSlope, entry.rightSlope),
          sides(entry.leftCurvature, entry.rightCurvature),
        ]
      : [
          `${write(entry.from, '-∞')} < λ < ${write(entry.to, '∞')}`,
          ...sets(entry),
          `${polynomial(entry.value)} (${entry.shape})`,
          '',
          '',
        ],
  );
  const extent =
    pieces.length > 0
      ? `for λ from ${write(domain.from, '-∞')} to ${write(domain.to, '∞')}`
      : `only at λ = ${write(domain.from)}`;
  return [
    `Perturbation analysis: an optimum exists ${extent}, with ${counted(pieces.length, 'invariancy interval')} and ${counted(transitions.length, 'transition point')}`,
    '',
    ...aligned([
      ['', 'B', 'N', 'T', 'Optimal value', 'Slope, left | right', 'Curvature, left | right'],
      ...rows,
    ]),
    '',
    'Variables count from 0. In B a variable can be positive, in N its dual slack can, and in T neither.',
  ];
}

export const perturbationKind: Kind<'perturbation'> = {
  async resolve(study) {
    return () => ({ kind: 'perturbation', ...analysePerturbation(study) });
  },
  table,
  summary,
};
