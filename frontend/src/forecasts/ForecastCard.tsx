import { type ForecastSummary, kindsOfUnit, type StoredForecast } from '@gridhull/contracts';
import { findGaps, GAP_FILLS, summariseGaps } from '@gridhull/series';
import { Button, Divider, Menu, Stack } from '@mantine/core';
import { IconChevronDown, IconChevronUp, IconDownload } from '@tabler/icons-react';
import { type ReactNode, useMemo } from 'react';
import { csvUrl, useChangeForecast, useForecast } from '../api';
import { formatCount, formatSpan, formatStep } from '../format';
import { ItemCard } from '../saved/ItemCard';
import { ErrorState, Loaded } from '../states';
import { GapList } from './GapList';
import { KINDS } from './kinds';
import { NextSteps } from './NextSteps';
import { PlotWithActuals } from './PlotWithActuals';

function describe(forecast: ForecastSummary): string {
  const { kind, steps, stepMinutes, hasBand, missing, filledSteps, timeZone = 'UTC' } = forecast;
  return [
    KINDS[kind].title,
    `${formatSpan({ ...forecast, timeZone }, 0, steps)} (${timeZone})`,
    `every ${formatStep(stepMinutes)}`,
    hasBand ? 'with a band' : 'no band',
    missing > 0 && `${formatCount(missing, 'step')} missing`,
    filledSteps > 0 && `${formatCount(filledSteps, 'step')} filled`,
    missing + filledSteps === 0 && 'no gaps',
  ]
    .filter(Boolean)
    .join(' · ');
}

function StoredGaps({ forecast }: { forecast: StoredForecast }): ReactNode {
  const { start, stepMinutes, timeZone = 'UTC', values, filled } = forecast;
  const gaps = useMemo(() => summariseGaps(findGaps(values)), [values]);
  const grid = { start, stepMinutes, timeZone };
  return (
    <>
      <GapList gaps={gaps} grid={grid} state="missing" />
      {filled && (
        <GapList
          gaps={summariseGaps(filled.runs)}
          grid={grid}
          state={`filled with ${GAP_FILLS[filled.fill].filledWith}`}
        />
      )}
    </>
  );
}

interface ForecastCardProps {
  forecast: ForecastSummary;
  isOpen: boolean;
  onToggle: () => void;
}

export function ForecastCard({ forecast, isOpen, onToggle }: ForecastCardProps): ReactNode {
  const { id, kind } = forecast;
  const series = useForecast(isOpen ? id : undefined);
  const change = useChangeForecast();
  const otherKinds = kindsOfUnit(forecast.unit).filter((other) => other !== kind);
  const Chevron = isOpen ? IconChevronUp : IconChevronDown;
  return (
    <ItemCard
      collection="forecasts"
      item={forecast}
      icon={KINDS[kind].icon}
      color={KINDS[kind].color}
      details={describe(forecast)}
      actions={
        <Button
          size="xs"
          variant="light"
          rightSection={<Chevron size={16} />}
          aria-expanded={isOpen}
          onClick={onToggle}
        >
          Plot
        </Button>
      }
      menu={
        <>
          {otherKinds.map((other) => {
            const { icon: KindIcon, title } = KINDS[other];
            return (
              <Menu.Item
                key={other}
                leftSection={<KindIcon size={16} />}
                onClick={() => change.mutate({ id, kind: other })}
              >
                Change kind to {title}
              </Menu.Item>
            );
          })}
          <Menu.Item
            component="a"
            href={csvUrl('forecasts', id)}
            download
            leftSection={<IconDownload size={16} />}
          >
            Download CSV
          </Menu.Item>
        </>
      }
    >
      {change.error && <ErrorState title="The kind was not changed" error={change.error} />}
      {isOpen && (
        <Stack mt="md">
          <Divider />
          <Loaded query={series}>
            {(values) => (
              <>
                <PlotWithActuals forecast={{ ...values, ...forecast }} />
                <StoredGaps forecast={values} />
                <NextSteps forecast={{ ...values, ...forecast }} />
              </>
            )}
          </Loaded>
        </Stack>
      )}
    </ItemCard>
  );
}
