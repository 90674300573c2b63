import { locator } from '@gridhull/parametric';
import { Card, Group, Select, SimpleGrid, Title } from '@mantine/core';
import { type ReactNode, useDeferredValue, useMemo, useState } from 'react';
import { formatFixed, formatNumber, significant } from '../format';
import { type Figure, Figures } from '../studies/Figures';
import { pointIn, reachOf } from './geometry';
import { parameterNames, type Region, type RegionResult, valueFunction } from './laws';
import { PointFields } from './PointFields';
import { PointLaws } from './PointLaws';
import { RegionLine, RegionPlane, type Scene } from './RegionCharts';

const FIRST_AXES = [0, 1];

function figuresOf(result: RegionResult, names: string[]): Figure[] {
  const count = {
    label: 'Regions',
    value: formatFixed(result.regions.length, 0),
    note: `In ${names.length} parameter${names.length === 1 ? '' : 's'}`,
  };
  const cutShort = { label: 'Solution', value: 'Incomplete', note: 'Raise maxRegions or maxSeconds' };
  if (result.kind === 'parametric-qp')
    return [
      count,
      result.complete
        ? { label: 'Solution', value: 'Exact', note: 'Wherever there is an optimum' }
        : cutShort,
    ];
  const { method, measuredError, coverage } = result;
  const percent = (share: number): string => formatNumber(100 * share);
  return [
    count,
    result.complete
      ? {
          label: 'Solution',
          value: 'Approximate',
          note: method === 'maxError' ? 'Refined to maxError' : `The ${method} method`,
        }
      : cutShort,
    {
      label: 'Largest error found',
      value: formatNumber(measuredError, 3),
      note: 'Distance from the true optimiser',
    },
    {
      label: 'Covered',
      value: percent(coverage.covered),
      unit: '%',
      note: `Of ${formatFixed(coverage.samples, 0)} samples; ${percent(coverage.overlapping)}% overlap`,
    },
  ];
}

function sceneOf(
  result: RegionResult,
  objective?: string,
): Scene & { holderOf: (point: number[]) => number } {
  const { regions, parameterSet } = result;
  const names = parameterNames(result);
  const locate = locator<Region>(result);
  const holderOf = (point: number[]): number => locate(point)?.index ?? -1;
  const origin = names.map(() => 0);
  const centre = pointIn(parameterSet, origin) ?? origin;
  const start = (holderOf(centre) < 0 && regions.length > 0 && pointIn(regions[0], centre)) || centre;
  const middle = start.map((value) => significant(value, 8));
  return {
    result,
    names,
    middle,
    reach: reachOf([parameterSet, ...regions], middle),
    valueAt: valueFunction(result, objective),
    holderOf,
  };
}

export function RegionsView({ result, objective }: { result: RegionResult; objective?: string }): ReactNode {
  const scene = useMemo(() => sceneOf(result, objective), [result, objective]);
  const { names, middle, holderOf } = scene;
  // A choice lasts while the parameter set is the same.
  const setText = useMemo(() => JSON.stringify([names, result.parameterSet]), [names, result]);
  const [choice, setChoice] = useState<{ setText: string; point: number[]; axes: number[] }>();
  const { point, axes } = choice?.setText === setText ? choice : { point: middle, axes: FIRST_AXES };
  const onPoint = (moved: number[]): void => setChoice({ setText, point: moved, axes });
  const turn = (side: number, axis: number): void =>
    setChoice({ setText, point, axes: axes.includes(axis) ? axes.toReversed() : axes.with(side, axis) });
  const shown = useDeferredValue(
    useMemo(() => ({ scene, point, axes, holder: holderOf(point) }), [scene, point, axes, holderOf]),
  );
  const Chart = shown.scene.names.length === 1 ? RegionLine : RegionPlane;
  return (
    <>
      <Figures figures={figuresOf(result, names)} />
      <SimpleGrid type="container" cols={{ base: 1, '1050px': 2 }}>
        {shown.scene.names.length > 0 && (
          <Card component="section" aria-label="Critical regions">
            <Group justify="space-between" mb={4}>
              <Title order={2} size="h3">
                Critical regions
              </Title>
              {names.length > 2 && (
                <Group gap="xs">
                  {['Across', 'Up'].map((label, side) => (
                    <Select
                      key={label}
                      label={label}
                      size="xs"
                      w={80}
                      allowDeselect={false}
                      data={names}
                      value={names[axes[side]]}
                      onChange={(name) => name && turn(side, names.indexOf(name))}
                    />
                  ))}
                </Group>
              )}
            </Group>
            <Chart {...shown} onPoint={onPoint} />
            <PointFields scene={scene} axes={axes} point={point} onPoint={onPoint} />
          </Card>
        )}
        <PointLaws scene={shown.scene} point={shown.point} holder={shown.holder} />
      </SimpleGrid>
    </>
  );
}
