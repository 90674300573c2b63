import type { CostCurveResult, CostCurveStudy } from '@gridhull/contracts';
import { holderOf } from '@gridhull/home';
import { costAt, loadAt, planAt } from '@gridhull/studies/portable';
import { Box, Card, Group, SimpleGrid, Slider, Switch, Text, Title } from '@mantine/core';
import { memo, type ReactNode, useDeferredValue, useMemo, useState } from 'react';
import { TimeCharts } from '../charts';
import { formatFixed, formatMoney, formatQuantity, largest, withUnit } from '../format';
import { powerChart, storedChart } from '../home/home-charts';
import { Warnings } from '../states';
import { type Figure, Figures } from '../studies/Figures';
import type { SolvedOf } from '../studies/useStudyRun';
import { BreakpointTable } from './BreakpointTable';
import { breakEvenWords } from './curve-answers';
import { PeakChart } from './PeakChart';
import { costExtremes } from './cost-field';
import { CurveChart } from './CurveChart';
import { Formula } from './Formula';
import { MapChart } from './MapChart';
import { describeParameter } from './parameters';
import { RegionTable } from './RegionTable';
import { SizingCard } from './SizingCard';
import { TransformedMap } from './TransformedMap';

const SLIDER_STEPS = 200;

/** The point as a share of each range, so that it stays inside when the ranges change. */
const MIDDLE = [0.5, 0.5];

const Plan = memo(function Plan({ result, point }: { result: CostCurveResult; point: number[] }): ReactNode {
  const flows = planAt(result, point);
  if (!flows) return null;
  const plan = { ...flows, ...result.home, load: loadAt(result, point) };
  const { battery } = result.home;
  const capacity = result.vary[0].parameter === 'capacity' ? point[0] : battery.capacity;
  const charts = [
    { ...powerChart(plan), title: 'Plan at the point', height: 240 },
    storedChart(plan, { ...battery, capacity }),
  ];
  return (
    <Card style={{ gridColumn: result.peakImport && '1 / -1' }}>
      <TimeCharts grid={result} charts={charts} />
    </Card>
  );
});

function checkFigure(result: CostCurveResult): Figure {
  const gap = largest(result.directSolves.map(({ at, cost }) => cost - costAt(result, at)));
  return {
    label: 'Largest formula error',
    value: gap < 1e-9 ? '< 10⁻⁹' : gap.toExponential(1),
    unit: result.currency,
    note: `Against ${result.directSolves.length} direct solves`,
  };
}

export const CostCurveView = memo(function CostCurveView({
  study,
  result,
}: SolvedOf<CostCurveStudy>): ReactNode {
  const { vary, regions, currency } = result;
  const [shares, setShares] = useState(MIDDLE);
  const [transformed, setTransformed] = useState(false);
  const fixed = useMemo(() => {
    const parameters = vary.map((variation) => describeParameter(variation, currency));
    return {
      parameters,
      axes: vary.map(({ from, to }, axis) => ({
        title: withUnit(parameters[axis].name, parameters[axis].unit),
        from,
        to,
      })),
      ...costExtremes(result),
      check: checkFigure(result),
      moveTo: (point: number[]) =>
        setShares(
          MIDDLE.map((middle, axis) =>
            vary[axis]
              ? Math.min(1, Math.max(0, (point[axis] - vary[axis].from) / (vary[axis].to - vary[axis].from)))
              : middle,
          ),
        ),
    };
  }, [result, vary, currency]);
  const { parameters, axes, range, cheapest, check, moveTo } = fixed;
  const point = useMemo(
    () => vary.map(({ from, to }, axis) => from + shares[axis] * (to - from)),
    [vary, shares],
  );
  const planned = useDeferredValue(useMemo(() => ({ result, point }), [result, point]));
  const region = holderOf(regions, point);
  const isMap = vary.length === 2;
  const Chart = isMap ? (transformed ? TransformedMap : MapChart) : CurveChart;
  const where = (at: number[]): string =>
    parameters.map(({ symbol, unit }, axis) => `${symbol} = ${formatQuantity(at[axis], unit, 3)}`).join(', ');

  return (
    <>
      {result.sizing && <SizingCard result={result} sizing={result.sizing} onPoint={moveTo} />}
      <Warnings warnings={result.warnings} />
      {result.breakEven && (
        <Card component="section" aria-label="Break-even">
          <Title order={2} size="h3">
            Break-even
          </Title>
          <Text mt={4}>{breakEvenWords(result.breakEven, parameters[0], study.tariff.name)}</Text>
          <Text size="xs" c="dimmed" mt={4}>
            Each tariff has its battery planned with foresight, and counts its fixed charges and the wear.
          </Text>
        </Card>
      )}
      <Figures
        figures={[
          {
            label: 'Cost at the point',
            value: formatMoney(costAt(result, point)),
            unit: currency,
            note: where(point),
          },
          {
            label: 'Least cost',
            value: formatMoney(range[0]),
            unit: currency,
            note: where(cheapest),
          },
          { label: 'Regions', value: formatFixed(regions.length, 0), note: 'Each with its own formula' },
          check,
        ]}
      />
      <SimpleGrid type="container" cols={{ base: 1, '1050px': 2 }}>
        <Card>
          <Group justify="space-between" gap={0}>
            <Title order={2} size="h3">
              {isMap ? 'Cost map' : 'Cost curve'}
            </Title>
            <Text size="xs" c="dimmed">
              Point at the chart or move a slider to see the {region.plan.length > 0 ? 'plan' : 'cost'} there.
            </Text>
          </Group>
          {isMap && (
            <Switch
              my={6}
              size="xs"
              label="Transformed plane (1/k, λ/k)"
              checked={transformed}
              onChange={(event) => setTransformed(event.currentTarget.checked)}
            />
          )}
          <Chart
            result={result}
            axes={axes}
            costTitle={currency ? `Cost (${currency})` : 'Cost'}
            range={range}
            point={point}
            region={region}
            onPoint={moveTo}
          />
          <SimpleGrid cols={{ base: 1, xs: vary.length }} mt="xs">
            {parameters.map(({ name, unit }, axis) => (
              <Box key={axis}>
                <Text size="xs" mb={4}>
                  {name}: <b>{formatQuantity(point[axis], unit)}</b>
                </Text>
                <Slider
                  thumbLabel={name}
                  thumbValueText={formatQuantity(point[axis], unit)}
                  label={null}
                  max={SLIDER_STEPS}
                  value={Math.round(shares[axis] * SLIDER_STEPS)}
                  onChange={(step) => setShares(shares.with(axis, step / SLIDER_STEPS))}
                />
              </Box>
            ))}
          </SimpleGrid>
          <Group
            role="group"
            aria-label="Formula at the point"
            mt="sm"
            px="sm"
            py={6}
            mih={58}
            gap="0 16px"
            bg="var(--page)"
            bdrs="md"
            fz="sm"
          >
            <Text size="xs" c="dimmed">
              Cost in region {regions.indexOf(region) + 1}
            </Text>
            <Formula terms={region.cost} parameters={parameters} />
          </Group>
        </Card>
        {result.peakImport && (
          <PeakChart
            result={result}
            curve={result.peakImport}
            limit={study.peakLimit}
            parameter={parameters[0]}
            x={axes[0]}
            point={point}
            onPoint={moveTo}
          />
        )}
        <Plan result={result} point={planned.result === result ? planned.point : point} />
      </SimpleGrid>
      <BreakpointTable result={result} parameter={parameters[0]} onPoint={moveTo} />
      <RegionTable result={result} parameters={parameters} onPoint={moveTo} />
    </>
  );
});
