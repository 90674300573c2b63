import type { PerturbationPiece, PerturbationResult, Tripartition } from '@gridhull/contracts';
import { Anchor, Card, Group, Text, Title } from '@mantine/core';
import { type ReactNode, useMemo, useState } from 'react';
import { COLORS } from '../charts';
import { pathThrough, Plane } from '../charts/Plane';
import { PointMark } from '../charts/RegionShapes';
import { coveringTicks } from '../charts/ticks';
import { formatFixed, formatNumber, formatRange, significant } from '../format';
import { NumberBox } from '../forms';
import { Figures } from '../studies/Figures';
import { PagedTable } from '../studies/PagedTable';
import { indexSet, sumOf } from './words';

const CURVE_POINTS = 240;

const valueIn = ({ value }: PerturbationPiece, at: number): number =>
  value[0] + at * (value[1] + at * value[2]);
const formulaOf = ({ value }: PerturbationPiece): string =>
  sumOf([
    [value[0], ''],
    [value[1], 'λ'],
    [value[2], 'λ²'],
  ]);
const shown = (value: number | null, otherwise = '–'): string =>
  value === null ? otherwise : formatNumber(value, 6);
const setsOf = ({ B, N, T }: Tripartition): string[] => [B, N, T].map(indexSet);

/** The domain, with an infinite end cut a little past the last transition, and the value along it. */
function curveOf({ domain, pieces, transitions }: PerturbationResult): {
  from: number;
  to: number;
  points: number[][];
} {
  const [first, last] = [transitions.at(0)?.at ?? 0, transitions.at(-1)?.at ?? 0];
  const margin = (last - first) / 4 || Math.max(1, Math.abs(first));
  const [from, to] =
    pieces.length > 0
      ? [domain.from ?? first - margin, domain.to ?? last + margin]
      : [first - margin, last + margin];
  const points = pieces.flatMap((piece) => {
    const [left, right] = [piece.from ?? from, piece.to ?? to];
    const parts = Math.max(1, Math.ceil((CURVE_POINTS * (right - left)) / (to - from)));
    return Array.from({ length: parts + 1 }, (_, part) => left + ((right - left) * part) / parts).map(
      (at) => [at, valueIn(piece, at)],
    );
  });
  return { from, to, points: points.length > 0 ? points : transitions.map(({ at, value }) => [at, value]) };
}

export function PerturbationView({ result }: { result: PerturbationResult }): ReactNode {
  const { domain, pieces, transitions } = result;
  const { from, to, points } = useMemo(() => curveOf(result), [result]);
  const [asked, setAsked] = useState<{ result: PerturbationResult; at?: number }>();
  const ask = (at?: number): void => setAsked({ result, at });
  const at = asked?.result === result ? asked.at : significant((from + to) / 2, 6);
  const transition = transitions.find(
    (each) => at !== undefined && Math.abs(each.at - at) <= 1e-10 * (to - from),
  );
  const piece = pieces.find(
    (each) => at !== undefined && (each.from ?? -Infinity) < at && at < (each.to ?? Infinity),
  );
  const value = transition?.value ?? (piece && at !== undefined ? valueIn(piece, at) : undefined);
  const holder = transition ?? piece;
  const values = points.map(([, each]) => each);
  const ticks = coveringTicks(
    values.reduce((a, b) => Math.min(a, b)),
    values.reduce((a, b) => Math.max(a, b)),
    8,
  );
  const rows = [
    ...transitions.map((each) => ({ start: each.at, each })),
    ...pieces.map((each) => ({ start: each.from ?? -Infinity, each })),
  ].sort((a, b) => a.start - b.start);
  return (
    <>
      <Figures
        figures={[
          {
            label: 'Domain of λ',
            value: `${shown(domain.from, '−∞')} to ${shown(domain.to, '∞')}`,
            note: 'Where there is an optimum',
          },
          { label: 'Invariancy intervals', value: formatFixed(pieces.length, 0) },
          { label: 'Transition points', value: formatFixed(transitions.length, 0) },
        ]}
      />
      <Card>
        <Title order={2} size="h3">
          Optimal value
        </Title>
        <Text size="xs" c="dimmed">
          Dots are transition points.
          {(domain.from === null || domain.to === null) &&
            ` The domain is unbounded, and is drawn from ${formatRange(from, to)}.`}
        </Text>
        <Plane
          label="Optimal value over λ"
          x={{ title: 'λ', from, to }}
          y={{ title: 'Optimal value', from: ticks[0], to: ticks[ticks.length - 1] }}
          height={300}
          pickBy="click"
          onPoint={([across]) => ask(significant(across, 4))}
        >
          {(project) => (
            <>
              <path
                d={pathThrough(points, project)}
                fill="none"
                stroke={COLORS.cost}
                strokeWidth={3}
                strokeLinejoin="round"
              />
              <path
                d={transitions.map((each) => `${pathThrough([[each.at, each.value]], project)}h0`).join('')}
                stroke="var(--chart-ink)"
                strokeWidth={7}
                strokeLinecap="round"
              />
              {at !== undefined && value !== undefined && at >= from && at <= to && (
                <PointMark at={project([at, value])} />
              )}
            </>
          )}
        </Plane>
        <Group role="group" aria-label="At the point" align="flex-end" gap="4px 20px">
          <NumberBox label="λ" w={130} value={at} onChange={ask} />
          <Text size="sm" pb={6} flex="1 1 240px" aria-live="polite">
            {holder && value !== undefined ? (
              <>
                Value <b>{shown(value)}</b>,{' '}
                {transition ? 'at a transition point' : piece && `by ${formulaOf(piece)}`}. B ={' '}
                {indexSet(holder.B)}, N = {indexSet(holder.N)}, T = {indexSet(holder.T)}.
              </>
            ) : (
              at !== undefined && 'The problem has no optimum at this λ.'
            )}
          </Text>
        </Group>
      </Card>
      <PagedTable
        title="Partitions"
        description="A variable can be positive in B, its dual slack in N, and neither in T. They count from 1 here, and from 0 in the JSON."
        columns={['λ', 'B', 'N', 'T', 'Optimal value', 'Shape'].map((title) => ({ title }))}
        count={rows.length}
        row={(index) => {
          const { each } = rows[index];
          if (!('at' in each))
            return [
              `(${shown(each.from, '−∞')}, ${shown(each.to, '∞')})`,
              ...setsOf(each),
              formulaOf(each),
              each.shape,
            ];
          return [
            <Anchor component="button" inherit onClick={() => ask(each.at)}>
              {shown(each.at)}
            </Anchor>,
            ...setsOf(each),
            shown(each.value),
            'transition',
          ];
        }}
      />
      {transitions.length > 0 && (
        <PagedTable
          title="Derivatives at the transition points"
          description="A dash marks a side outside the domain."
          columns={['λ', 'Left slope', 'Right slope', 'Left curvature', 'Right curvature'].map((title) => ({
            title,
            numeric: true,
          }))}
          count={transitions.length}
          row={(index) => {
            const { at, leftSlope, rightSlope, leftCurvature, rightCurvature } = transitions[index];
            return [at, leftSlope, rightSlope, leftCurvature, rightCurvature].map((each) => shown(each));
          }}
        />
      )}
    </>
  );
}
