import type { ForecastSummary, StoredForecast } from '@gridhull/contracts';
import { Button, Group, Text } from '@mantine/core';
import { IconArrowRight } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { useForecasts } from '../api';
import { DISPATCH_SOURCE } from '../dispatch/dispatch-draft';
import { stepStart } from '../format';
import { holdsWindow, windowIn } from '../forms/window-fit';
import { HOME_SOURCE, spotTariff } from '../home/home-draft';
import { ErrorState } from '../states';
import { STUDY_KINDS } from '../studies/kinds';
import { type Site, suggestSite } from '../studies/stored-forecasts';
import { isGridSized } from './ForecastPlot';

/** Whether `other` can join `forecast` in a study: another kind, at the same time, and not in another zone. */
const goesWith = (forecast: ForecastSummary, other: ForecastSummary): boolean =>
  other.kind !== forecast.kind &&
  stepStart(other, 0) < stepStart(forecast, forecast.steps) &&
  stepStart(forecast, 0) < stepStart(other, other.steps) &&
  // A market's zone, such as Brussels for all of central Europe, is not the site's.
  (forecast.kind === 'price' ||
    !forecast.timeZone ||
    !other.timeZone ||
    forecast.timeZone === other.timeZone);

/** The suggested site, made to use `forecast` and a day that it covers. */
function siteWith(forecast: ForecastSummary, site: Site): Site {
  const window = holdsWindow(forecast, site.window)
    ? site.window
    : windowIn(forecast, site.window.timeZone, Date.now());
  return { ...site, window, ...(forecast.kind === 'pv' && { pv: { forecast: forecast.id } }) };
}

function draftHome(forecast: ForecastSummary, site: Site): void {
  const home = HOME_SOURCE.starter(site);
  HOME_SOURCE.store.replace(forecast.kind === 'price' ? { ...home, tariff: spotTariff(forecast) } : home);
}

/** Starts a study from a forecast: a grid's dispatch or a home's schedule, by its size. */
export function NextSteps({ forecast }: { forecast: StoredForecast }): ReactNode {
  const navigate = useNavigate();
  const { data: stored = [] } = useForecasts();
  const members = [forecast, ...stored.filter((other) => goesWith(forecast, other))];
  const isGrid = isGridSized(forecast);
  const { mutate, isPending, error } = useMutation({
    mutationFn: async () => {
      const suggested = await suggestSite(members, isGrid ? 'grid' : 'home');
      if (!suggested) return;
      const site = siteWith(forecast, suggested);
      if (isGrid) DISPATCH_SOURCE.store.replace(DISPATCH_SOURCE.starter(site));
      else draftHome(forecast, site);
      await navigate(STUDY_KINDS[isGrid ? 'dispatch' : 'home-schedule'].path);
    },
  });

  if (!members.some(({ kind }) => kind === 'load'))
    return (
      <Text size="sm" c="dimmed">
        To plan with this, add a load forecast for the same days.
      </Text>
    );
  return (
    <>
      {error && <ErrorState error={error} />}
      <Group gap="sm">
        <Button rightSection={<IconArrowRight size={18} />} loading={isPending} onClick={() => mutate()}>
          {isGrid ? 'Dispatch a grid with this' : 'Plan a home with this'}
        </Button>
        <Text size="sm" c="dimmed">
          It starts with a made-up{' '}
          {isGrid ? 'fleet' : forecast.kind === 'price' ? 'battery' : 'battery and tariff'}, for you to
          change.
        </Text>
      </Group>
    </>
  );
}
