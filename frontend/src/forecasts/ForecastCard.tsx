import type { ForecastSummary } from '@gridhull/contracts';
import { Button, Divider, Menu, Stack } from '@mantine/core';
import { IconChevronDown, IconChevronUp, IconDownload } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { csvUrl, useForecast } from '../api';
import { formatCount, formatSpan, formatStep } from '../format';
import { ItemCard } from '../saved/ItemCard';
import { Loaded } from '../states';
import { ForecastPlot } from './ForecastPlot';
import { KINDS } from './kinds';
import { NextSteps } from './NextSteps';

function describe(forecast: ForecastSummary): string {
  const { kind, steps, stepMinutes, hasBand, missing, timeZone = 'UTC' } = forecast;
  return [
    KINDS[kind].title,
    `${formatSpan({ ...forecast, timeZone }, 0, steps)} (${timeZone})`,
    `every ${formatStep(stepMinutes)}`,
    hasBand ? 'with a band' : 'no band',
    missing > 0 ? `${formatCount(missing, 'step')} missing` : 'no gaps',
  ].join(' · ');
}

interface ForecastCardProps {
  forecast: ForecastSummary;
  isOpen: boolean;
  onToggle: () => void;
}

export function ForecastCard({ forecast, isOpen, onToggle }: ForecastCardProps): ReactNode {
  const { id, kind, timeZone } = forecast;
  const series = useForecast(isOpen ? id : undefined);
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
        <Menu.Item
          component="a"
          href={csvUrl('forecasts', id)}
          download
          leftSection={<IconDownload size={16} />}
        >
          Download CSV
        </Menu.Item>
      }
    >
      {isOpen && (
        <Stack mt="md">
          <Divider />
          <Loaded query={series}>
            {(values) => (
              <>
                <ForecastPlot series={values} kind={kind} timeZone={timeZone} />
                <NextSteps forecast={{ ...values, ...forecast }} />
              </>
            )}
          </Loaded>
        </Stack>
      )}
    </ItemCard>
  );
}
