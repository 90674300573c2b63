import type { LoadShape, PortfolioResult, PortfolioStudy } from '@gridhull/contracts';
import { nameTime } from '@gridhull/series';
import { Card, Text, Title } from '@mantine/core';
import { memo, type ReactNode } from 'react';
import { PLANNING_WORDS } from '../compare/plannings';
import {
  formatFixed,
  formatMoney,
  formatNumber,
  formatQuantity,
  formatRange,
  formatSpan,
  stepStart,
  withUnit,
} from '../format';
import { Warnings } from '../states';
import { type Figure, Figures } from '../studies/Figures';
import { PagedTable } from '../studies/PagedTable';
import { Distributions } from './Distributions';
import { HomesTable, signedMoney } from './HomesTable';
import { LeftOut } from './LeftOut';
import { LoadShapes } from './LoadShapes';
import { formatChange, standouts, tariffLabels, verdict } from './verdict';

function figuresOf(result: PortfolioResult): Figure[] {
  const { tariffs, homes, failed, present, currency: unit } = result;
  const { kindest, peakiest } = standouts(result);
  const labels = tariffLabels(result);
  return [
    {
      label: 'Homes',
      value: formatFixed(homes.length, 0),
      note: failed.length > 0 ? `${formatFixed(failed.length, 0)} more left out` : undefined,
    },
    {
      label: 'Revenue at present',
      value: formatMoney(tariffs[present].revenue),
      unit,
      note: labels[present],
    },
    kindest !== present && {
      label: 'Median change',
      value: signedMoney(tariffs[kindest].change.median),
      unit,
      note: labels[kindest],
    },
    {
      label: 'Highest peak',
      value: formatNumber(tariffs[peakiest].shape.peak),
      unit: 'kW',
      note: labels[peakiest],
    },
  ].filter((figure) => figure !== false);
}

const numeric = (...titles: string[]): { title: string; numeric: boolean }[] =>
  titles.map((title) => ({ title, numeric: true }));

function TariffTable({ result }: { result: PortfolioResult }): ReactNode {
  const { tariffs, present, currency } = result;
  const labels = tariffLabels(result);
  const row = (index: number): string[] => {
    const { revenue, bills, gain, lose } = tariffs[index];
    const against = (text: string): string => (index === present ? '–' : text);
    return [
      labels[index] + (index === present ? ', at present' : ''),
      formatMoney(revenue),
      against(formatChange(revenue, tariffs[present].revenue)),
      ...[gain, lose].map((count) => against(formatFixed(count, 0))),
      formatMoney(bills.median),
      formatRange(bills.p10, bills.p90, formatMoney),
    ];
  };
  return (
    <PagedTable
      title={withUnit('Revenue and bills', currency)}
      columns={[
        { title: 'Tariff' },
        ...numeric('Revenue', 'Change', 'Pay less', 'Pay more', 'Median bill', 'P10 to P90'),
      ]}
      count={tariffs.length}
      row={row}
    />
  );
}

function PeakTable({ result }: { result: PortfolioResult }): ReactNode {
  const { tariffs, demand, timeZone } = result;
  const labels = ['Without batteries', ...tariffLabels(result)];
  const shapes: LoadShape[] = [demand, ...tariffs.map(({ shape }) => shape)];
  return (
    <PagedTable
      title="Peaks of the summed load"
      columns={[{ title: 'Tariff' }, ...numeric('Peak', 'Change', `When (${timeZone})`)]}
      count={shapes.length}
      row={(index) => [
        labels[index],
        formatQuantity(shapes[index].peak, 'kW'),
        index === 0 ? '–' : formatChange(shapes[index].peak, demand.peak),
        nameTime(stepStart(result, shapes[index].peakStep), timeZone),
      ]}
    />
  );
}

/** The result's warnings say how many homes were left out, and how many plans are not proven the cheapest. */
export const PortfolioView = memo(function PortfolioView({
  study,
  result,
}: {
  study: PortfolioStudy;
  result: PortfolioResult;
}): ReactNode {
  const { headline, peak } = verdict(result);
  const hasBattery =
    study.battery !== undefined || (Array.isArray(study.homes) && study.homes.some(({ battery }) => battery));
  return (
    <>
      <Card component="section" aria-label="Verdict">
        <Title order={2} fz={20}>
          {headline}
        </Title>
        {hasBattery && (
          <Text size="sm" mt={4}>
            {peak}
          </Text>
        )}
        <Text size="xs" c="dimmed" mt={4}>
          {formatSpan(result, 0, result.demand.netImport.length).replaceAll(' 00:00', '')}.{' '}
          {hasBattery
            ? `Batteries: ${PLANNING_WORDS[result.planning].label.toLowerCase()}.`
            : 'No batteries.'}
        </Text>
      </Card>
      <Warnings warnings={result.warnings} />
      <Figures figures={figuresOf(result)} />
      <TariffTable result={result} />
      <Distributions result={result} />
      <PeakTable result={result} />
      <LoadShapes result={result} />
      <HomesTable result={result} />
      <LeftOut title="Homes left out" description="These are in no figure above." homes={result.failed} />
    </>
  );
});
