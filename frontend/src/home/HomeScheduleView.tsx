import type { HomeHull, HomeScheduleResult, HomeScheduleStudy } from '@gridhull/contracts';
import { Card } from '@mantine/core';
import { memo, type ReactNode } from 'react';
import { type ChartSpec, TimeCharts } from '../charts';
import { formatMoney, formatNumber, formatQuantity, formatRange } from '../format';
import { Warnings } from '../states';
import { type Figure, Figures } from '../studies/Figures';
import { ResultTable } from '../studies/ResultTable';
import type { SolvedOf } from '../studies/useStudyRun';
import { BillTable } from './BillTable';
import { OptimalityNote } from './OptimalityNote';
import { HullNote } from './HullNote';
import { hullCharts, powerChart, priceChart, storedChart } from './home-charts';

type Schedule = SolvedOf<HomeScheduleStudy>;

const slopeOf = ({ study }: Schedule): string => `k = ${formatNumber(study.tariff.levelSlope ?? 0)}`;

function figuresOf(result: HomeScheduleResult): Figure[] {
  const { cost, costWithoutBattery, saving, peakImport, peakImportWithoutBattery, currency, series } = result;
  const energy = (power: number[]): number =>
    (power.reduce((total, value) => total + value, 0) * result.stepMinutes) / 60;
  return [
    {
      label: 'Cost',
      value: formatMoney(cost),
      unit: currency,
      note: result.hull
        ? `${formatRange(result.hull.cost.lower, result.hull.cost.upper, formatMoney)} across the band`
        : 'Energy and battery wear',
    },
    saving === null || costWithoutBattery === null
      ? { label: 'Saving', value: '–', note: 'The grid limits need the battery' }
      : {
          label: 'Saving',
          value: formatMoney(saving),
          unit: currency,
          note: result.bill
            ? 'On the bill, less wear'
            : `${formatMoney(costWithoutBattery)} without the battery`,
        },
    {
      label: 'Peak import',
      value: formatNumber(peakImport, 3),
      unit: 'kW',
      note:
        peakImportWithoutBattery === null
          ? undefined
          : `${formatNumber(peakImportWithoutBattery, 3)} without the battery`,
    },
    {
      label: 'Energy bought',
      value: formatNumber(energy(series.import), 3),
      unit: 'kWh',
      note: `${formatQuantity(energy(series.export), 'kWh', 3)} exported`,
    },
    ...(result.bill
      ? [
          {
            label: 'Bill',
            value: formatMoney(result.bill.total),
            unit: currency,
            note: 'Every charge, without wear',
          },
        ]
      : []),
  ];
}

const chartsOf = ({ study, result }: Schedule, hull?: HomeHull): ChartSpec[] => [
  ...(hull ? hullCharts(result.series, hull) : [powerChart(result.series)]),
  priceChart(result.series, result.currency),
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
  // For a moment after the window changes, the two runs are on different grids.
  const comparable =
    other?.result.start === result.start && other.result.series.load.length === result.series.load.length;
  const pair = other && comparable ? [solved, other] : undefined;
  const figures = pair?.flatMap((schedule) => {
    const [cost, saving, peak] = figuresOf(schedule.result);
    return [{ ...cost, note: `Saves ${saving.value}` }, peak].map((figure) => ({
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
      <Card>
        <HullNote hulls={(pair ?? [solved]).map((schedule) => schedule.result.hull)} />
        <TimeCharts
          grid={result}
          charts={pair ? sideBySide(pair) : chartsOf(solved, result.hull)}
          columns={pair ? 2 : 1}
        />
      </Card>
      {result.bill && <BillTable bill={result.bill} currency={result.currency} />}
      <ResultTable title={pair ? `Schedule at ${slopeOf(solved)}` : 'Schedule'} result={result} />
    </>
  );
});
