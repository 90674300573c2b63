import type { HomeHull, HomeScheduleStudy } from '@gridhull/contracts';
import { daysOf } from '@gridhull/studies/portable';
import { Card, Switch } from '@mantine/core';
import { memo, type ReactNode, useMemo, useState } from 'react';
import { type ChartSpec, type StepRange, TimeCharts } from '../charts';
import { formatDate, formatNumber } from '../format';
import { Warnings } from '../states';
import { Figures } from '../studies/Figures';
import { ResultTable } from '../studies/ResultTable';
import type { SolvedOf } from '../studies/useStudyRun';
import { BillTable } from './BillTable';
import { DayPicker } from './DayPicker';
import { DayReasons } from './DayReasons';
import { figuresOf } from './home-figures';
import { OptimalityNote } from './OptimalityNote';
import { HullNote } from './HullNote';
import { hullCharts, powerChart, priceChart, storedChart } from './home-charts';

type Schedule = SolvedOf<HomeScheduleStudy>;

const slopeOf = ({ study }: Schedule): string => `k = ${formatNumber(study.tariff.levelSlope ?? 0)}`;

const chartsOf = ({ study, result }: Schedule, hull?: HomeHull): ChartSpec[] => [
  ...(hull ? hullCharts(result.series, hull) : [powerChart(result.series)]),
  priceChart(result.series, result.currency, result.terms.levelSlope),
  storedChart(result.series, study.battery, hull),
];

/** Each chart beside its counterpart, on the same scale (Fig. 4 of Wei et al.). */
function sideBySide(schedules: Schedule[]): ChartSpec[] {
  const haveHulls = schedules.every(({ result }) => result.hull);
  const columns = schedules.map((schedule) =>
    chartsOf(schedule, haveHulls ? schedule.result.hull : undefined),
  );
  return columns[0].flatMap((_, row) =>
    columns.map((charts, column) => ({
      ...charts[row],
      title: `${charts[row].title} at ${slopeOf(schedules[column])}`,
      scaledWith: columns[1 - column][row].traces,
    })),
  );
}

interface HomeScheduleViewProps {
  solved: Schedule;
  /** The same home under another k. */
  other?: Schedule;
}

export const HomeScheduleView = memo(function HomeScheduleView({
  solved,
  other,
}: HomeScheduleViewProps): ReactNode {
  const { result } = solved;
  const steps = result.series.load.length;
  // Only the grid decides the days, and a year of them is slow enough to show under a slider.
  const { start, stepMinutes, timeZone } = result;
  const { days, dates } = useMemo(() => {
    const grid = { start, stepMinutes, timeZone };
    const spans = daysOf(grid, steps);
    return { days: spans, dates: spans.map(({ from }) => formatDate(grid, from)) };
  }, [start, stepMinutes, timeZone, steps]);
  const [date, setDate] = useState('');
  const dayIndex = Math.max(0, dates.indexOf(date));
  const day = days[dayIndex];
  const dayRange: StepRange | undefined = days.length > 1 ? [day.from, day.to] : undefined;
  const [isZoomed, setZoomed] = useState(false);
  // For a moment after the window changes, the two runs are on different grids.
  const comparable = other?.result.start === result.start && other.result.series.load.length === steps;
  const pair = other && comparable ? [solved, other] : undefined;
  const figures = pair?.flatMap((schedule) => {
    const [cost, saving, peak] = figuresOf(schedule.result);
    return [{ ...cost, note: `Saves ${saving.value} ${saving.unit ?? ''}` }, peak].map((figure) => ({
      ...figure,
      label: `${figure.label} at ${slopeOf(schedule)}`,
    }));
  });
  return (
    <>
      <Warnings warnings={result.warnings} />
      <OptimalityNote
        plans={(pair ?? [solved]).map((schedule) => ({
          ...schedule.result,
          name: pair ? `The plan at ${slopeOf(schedule)}` : 'This plan',
        }))}
        currency={result.currency}
      />
      <Figures figures={figures ?? figuresOf(result)} />
      <DayReasons
        title={`What the battery does${pair ? ` at ${slopeOf(solved)}` : ''}, and why`}
        result={result}
        day={day}
        picker={
          days.length > 1 && (
            <DayPicker dates={dates} index={dayIndex} onChange={(index) => setDate(dates[index])} />
          )
        }
      />
      <Card>
        <HullNote hulls={(pair ?? [solved]).map((schedule) => schedule.result.hull)} />
        {days.length > 1 && (
          <Switch
            mb="sm"
            label={`Chart only ${dates[dayIndex]}`}
            checked={isZoomed}
            onChange={() => setZoomed(!isZoomed)}
          />
        )}
        <TimeCharts
          grid={result}
          charts={pair ? sideBySide(pair) : chartsOf(solved, result.hull)}
          columns={pair ? 2 : 1}
          only={isZoomed ? dayRange : undefined}
          shaded={isZoomed ? undefined : dayRange}
        />
      </Card>
      {result.bill && <BillTable bill={result.bill} currency={result.currency} />}
      <ResultTable title={pair ? `Schedule at ${slopeOf(solved)}` : 'Schedule'} result={result} />
    </>
  );
});
