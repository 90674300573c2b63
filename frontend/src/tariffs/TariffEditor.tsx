import type { TariffInput, TariffPeriod } from '@gridhull/contracts';
import { ActionIcon, Button, Stack, Text } from '@mantine/core';
import { IconArrowUp, IconPlus } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { per } from '../format';
import { FieldGrid, ListEntry, NumberField, SeriesField, TextField, unusedName, useValue } from '../forms';
import { PeriodFields } from './PeriodFields';

/** The fields of the tariff at `path` of the enclosing `Form`. `DayPrices` draws it. */
export function TariffEditor({ path = 'tariff' }: { path?: string }): ReactNode {
  const [{ currency, price } = { price: 0 }] = useValue<TariffInput>(path);
  const [periods = [], setPeriods] = useValue<TariffPeriod[]>(`${path}.periods`);
  const priceUnit = per(currency, 'kWh');
  const addPeriod = (): void =>
    setPeriods([
      ...periods,
      {
        name: unusedName('Period', periods),
        from: '17:00',
        to: '21:00',
        price: typeof price === 'number' ? price : 0,
      },
    ]);
  const raise = (index: number): void =>
    setPeriods(periods.toSpliced(index - 1, 2, periods[index], periods[index - 1]));

  return (
    <Stack gap="sm">
      <SeriesField path={`${path}.price`} label="Base price" unit={priceUnit} kind="price" />
      <SeriesField
        path={`${path}.exportPrice`}
        label="Export price"
        unit={priceUnit}
        kind="price"
        none="Not paid"
        sameAsImport
      />
      <FieldGrid>
        <NumberField path={`${path}.levelSlope`} label="Level slope k" placeholder="0" />
        <TextField path={`${path}.currency`} label="Currency" />
      </FieldGrid>
      <Text size="xs" c="dimmed">
        Importing at p kW costs the price plus k·p/2 for each kWh. A period replaces the base price, and the
        first that matches wins.
      </Text>
      {periods.map((_, index) => (
        <ListEntry
          key={index}
          title={`Period ${index + 1}`}
          onRemove={() => setPeriods(periods.toSpliced(index, 1))}
          actions={
            index > 0 && (
              <ActionIcon
                variant="subtle"
                color="gray"
                aria-label={`Move period ${index + 1} up`}
                onClick={() => raise(index)}
              >
                <IconArrowUp size={16} />
              </ActionIcon>
            )
          }
        >
          <PeriodFields path={`${path}.periods.${index}`} priceUnit={priceUnit} />
        </ListEntry>
      ))}
      <Button variant="default" leftSection={<IconPlus size={16} />} onClick={addPeriod}>
        Add a period
      </Button>
    </Stack>
  );
}
