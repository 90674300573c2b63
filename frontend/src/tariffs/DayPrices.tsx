import {
  Refusal,
  type StoredForecast,
  type Tariff,
  type TariffInput,
  tariffSchema,
  validate,
} from '@gridhull/contracts';
import type { Weekday } from '@gridhull/tariffs';
import { Group, NativeSelect, Stack, Text, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useForecast } from '../api';
import { COLORS, TimeCharts, type Trace } from '../charts';
import { addDays, browserZone, per } from '../format';
import { forecastIdOf } from '../forms';
import { windowIn } from '../forms/window-fit';
import { ErrorState, LoadingState } from '../states';
import { DAYS, MONTHS } from './calendar-choices';
import { type DrawnPrices, pricesInWindow, pricesOnWeekday } from './drawn-prices';

/** In kW: the draw at which the level term is shown. */
const SHOWN_DRAW = 5;

/** Draws `prices` of the tariff, or says what stands in the way. */
function Drawing({
  tariff,
  prices,
}: {
  tariff: TariffInput;
  prices: (valid: Tariff) => DrawnPrices;
}): ReactNode {
  let drawn: DrawnPrices;
  try {
    drawn = prices(validate(tariffSchema, tariff));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return (
      <Text size="sm" c="dimmed" py="xl">
        The prices cannot be drawn yet. {error.message}
      </Text>
    );
  }
  const { levelSlope = 0, currency } = tariff;
  const traces: Trace[] = [
    { shape: 'steps', label: 'Import', color: COLORS.price, values: drawn.importPrice, filled: true },
    { shape: 'steps', label: 'Export', color: COLORS.exportPrice, values: drawn.exportPrice },
  ];
  if (levelSlope > 0) {
    const values = Array.from(drawn.importPrice, (price) =>
      price === null ? null : price + (levelSlope * SHOWN_DRAW) / 2,
    );
    traces.push({
      shape: 'steps',
      label: `Import at ${SHOWN_DRAW} kW`,
      color: COLORS.price,
      values,
      dashed: true,
    });
  }
  return (
    <TimeCharts
      grid={drawn.grid}
      charts={[
        { title: "The day's prices", quantity: 'Price', unit: per(currency, 'kWh'), height: 300, traces },
      ]}
    />
  );
}

function WeekdayPrices({ tariff }: { tariff: TariffInput }): ReactNode {
  const [weekday, setWeekday] = useState<Weekday>('mon');
  const [month, setMonth] = useState(1);
  return (
    <Stack>
      <Drawing tariff={tariff} prices={(valid) => pricesOnWeekday(valid, weekday, month)} />
      <Group>
        <NativeSelect
          label="Weekday shown"
          data={DAYS}
          value={weekday}
          onChange={(event) => setWeekday(event.currentTarget.value as Weekday)}
        />
        <NativeSelect
          label="Month shown"
          data={MONTHS.map(({ value, label }) => ({ value: String(value), label }))}
          value={month}
          onChange={(event) => setMonth(Number(event.currentTarget.value))}
        />
      </Group>
    </Stack>
  );
}

function DatedPrices({ tariff, forecasts }: { tariff: TariffInput; forecasts: StoredForecast[] }): ReactNode {
  const [window, setWindow] = useState(() => windowIn(forecasts[0], browserZone(), Date.now()));
  const pick = (start: string): void => setWindow({ ...window, start, end: addDays(start, 1) ?? start });
  return (
    <Stack>
      {window.start && (
        <Drawing tariff={tariff} prices={(valid) => pricesInWindow(valid, window, forecasts)} />
      )}
      <TextInput
        type="date"
        max="9999-12-31"
        label="Day shown"
        w={180}
        value={window.start.slice(0, 10)}
        onChange={(event) => pick(event.currentTarget.value)}
      />
    </Stack>
  );
}

/** A tariff's import and export prices through one day, which the user picks. */
export function DayPrices({ tariff }: { tariff: TariffInput }): ReactNode {
  const ids = [forecastIdOf(tariff.price), forecastIdOf(tariff.exportPrice)];
  const queries = [useForecast(ids[0]), useForecast(ids[1])].filter((_, index) => ids[index]);
  const error = queries.find((query) => query.error)?.error;
  const forecasts = queries.flatMap(({ data }) => data ?? []);
  if (error) return <ErrorState title="The prices could not be loaded" error={error} />;
  if (forecasts.length < queries.length) return <LoadingState />;
  return forecasts.length === 0 ? (
    <WeekdayPrices tariff={tariff} />
  ) : (
    <DatedPrices key={ids.join()} tariff={tariff} forecasts={forecasts} />
  );
}
