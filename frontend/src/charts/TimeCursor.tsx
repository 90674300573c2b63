import { Group, Paper, Text } from '@mantine/core';
import { createContext, type KeyboardEvent, type PointerEvent, type ReactNode, use, useState } from 'react';
import { formatRange, formatSpan, formatUpTo } from '../format';
import { Swatch } from './Legend';
import type { Pixels } from './trace-paths';
import { type ChartSpec, namedOnce, reach, type StepRange, type Timeline, type Trace } from './traces';

const READOUT_GAP = 24;

const CursorContext = createContext<[number | undefined, (step: number | undefined) => void]>([
  undefined,
  () => undefined,
]);

/** The charts inside have their cursors at one step. Moving it renders nothing but the cursors. */
export function SharedCursor({ children }: { children: ReactNode }): ReactNode {
  return <CursorContext value={useState<number>()}>{children}</CursorContext>;
}

const readOut = (trace: Trace): Trace =>
  trace.shape === 'band' && trace.layer ? { ...trace, shape: 'steps', values: trace.layer } : trace;

type ReadingsProps = Pick<ChartSpec, 'traces' | 'unit'> & { run: StepRange; decimals: number };

function Readings({ traces, unit, run, decimals }: ReadingsProps): ReactNode {
  const show = (value: number): string => formatUpTo(value, decimals);
  return namedOnce(traces).map((trace) => {
    const spans = traces
      .filter(({ label }) => label === trace.label)
      .flatMap((part) => reach(readOut(part), run) ?? []);
    return (
      <Group key={trace.label} gap={6} wrap="nowrap">
        <Swatch entry={trace} />
        <Text size="xs" c="dimmed">
          {trace.label}
        </Text>
        <Text size="xs" ml="auto" pl="xs">
          {spans.length > 0
            ? `${formatRange(Math.min(...spans), Math.max(...spans), show)} ${unit}`
            : 'no value'}
        </Text>
      </Group>
    );
  });
}

type TimeCursorProps = Timeline &
  Pick<ChartSpec, 'title' | 'traces' | 'unit'> & {
    /** The most that a reading shows. */
    decimals: number;
    pixels: Pixels;
    children: ReactNode;
  };

/** Lays a cursor and its readout over a chart, and moves them by pointer and by arrow keys. */
export function TimeCursor({
  title,
  traces,
  unit,
  grid,
  runs,
  decimals,
  pixels,
  children,
}: TimeCursorProps): ReactNode {
  const [step, setStep] = use(CursorContext);
  const { area, x } = pixels;
  const index = step === undefined ? -1 : runs.findIndex(([from, to]) => from <= step && step < to);
  const run = index < 0 ? undefined : runs[index];
  const [left, right] = run?.map(x) ?? [0, 0];
  const follow = ({ clientX, currentTarget }: PointerEvent): void => {
    const across = clientX - currentTarget.getBoundingClientRect().left;
    setStep(runs.find(([from, to]) => x(from) <= across && across < x(to))?.[0]);
  };
  const moveByKey = (event: KeyboardEvent): void => {
    const next = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: runs.length - 1 }[event.key];
    if (event.key === 'Escape') setStep(undefined);
    if (next === undefined) return;
    event.preventDefault();
    setStep(runs[Math.min(runs.length - 1, Math.max(0, next))][0]);
  };
  const isLeft = left < area.x + area.width / 2;
  // The readout sits on the roomier side, behind a space that shrinks where the chart is narrow.
  const space = isLeft ? right + READOUT_GAP : `calc(100% - ${left - READOUT_GAP}px)`;
  return (
    <div
      role="application"
      aria-label={`${title}: the arrow keys move the cursor`}
      tabIndex={0}
      style={{ position: 'relative', touchAction: 'pan-y' }}
      onPointerDown={follow}
      onPointerMove={follow}
      onPointerLeave={({ pointerType }) => pointerType !== 'touch' && setStep(undefined)}
      onKeyDown={moveByKey}
      onFocus={() => setStep(step ?? runs[0][0])}
      onBlur={() => setStep(undefined)}
    >
      {children}
      {run && (
        <>
          <div
            className="chart-cursor"
            style={{ left, top: area.y, width: Math.max(1.5, right - left), height: area.height }}
          />
          <div className="chart-readout" style={{ flexDirection: isLeft ? 'row' : 'row-reverse' }}>
            <div style={{ flexBasis: space }} />
            <Paper flex="none" maw="100%" withBorder shadow="sm" px="xs" py={6} role="status">
              <Text size="xs" fw={600}>
                {formatSpan(grid, ...run)}
              </Text>
              <Readings traces={traces} unit={unit} run={run} decimals={decimals} />
            </Paper>
          </div>
        </>
      )}
    </div>
  );
}
