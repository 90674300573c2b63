import type { TariffInput } from '@gridhull/contracts';
import { Alert, Button, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useForecasts } from '../api';
import { useSetter } from '../forms';
import { holdsWindow } from '../forms/window-fit';
import type { HomeDraft } from '../studies/drafts';
import { STARTER_TARIFF } from '../tariffs/starter-tariff';
import { spotTariff, STARTER_BATTERY } from './home-draft';

const MOST_OFFERED = 3;

const isSame = (one: unknown, other: unknown): boolean => JSON.stringify(one) === JSON.stringify(other);

/** What the result rests on that the user has not yet given, with the stored prices that could replace a made-up tariff. */
export function StarterNote({ draft: { battery, tariff, window } }: { draft: HomeDraft }): ReactNode {
  const { data: forecasts = [] } = useForecasts();
  const setTariff = useSetter<TariffInput>('tariff');
  const { price, periods } = tariff;
  const isMadeUp = price === STARTER_TARIFF.price && isSame(periods, STARTER_TARIFF.periods);
  const isSpot = typeof price === 'object' && 'forecast' in price;
  const notes = [
    isSame(battery, STARTER_BATTERY) &&
      `The ${battery.capacity} kWh battery is made up: enter yours under Battery.`,
    isMadeUp && 'The prices are made up: enter yours under Tariff.',
    isSpot &&
      price.add === undefined &&
      'The stored prices have no fee or tax added: add yours under Tariff.',
  ].filter(Boolean);
  if (notes.length === 0) return null;
  const offered = forecasts.filter(
    (forecast) => isMadeUp && forecast.kind === 'price' && holdsWindow(forecast, window),
  );
  return (
    <Alert color="yellow" role="note" aria-label="Still to enter" py="xs">
      <Group gap="xs">
        <Text size="sm">{notes.join(' ')}</Text>
        {offered.slice(0, MOST_OFFERED).map((forecast) => (
          <Button
            key={forecast.id}
            size="compact-sm"
            maw="100%"
            onClick={() => setTariff(spotTariff(forecast))}
          >
            Use the prices of {forecast.name}
          </Button>
        ))}
      </Group>
    </Alert>
  );
}
