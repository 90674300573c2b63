import type { TariffInput } from '@gridhull/contracts';
import { ActionIcon, Stack, TagsInput, Text } from '@mantine/core';
import { IconArrowUp } from '@tabler/icons-react';
import { memo, type ReactNode } from 'react';
import { formatCount, per } from '../format';
import {
  FieldGrid,
  ListEntry,
  NumberField,
  SelectField,
  TextField,
  unusedName,
  useFault,
  useValue,
} from '../forms';
import { AddButton } from './AddButton';
import { DemandFields, StandingCharge } from './ChargeFields';
import { ExportFields } from './ExportFields';
import { Fold } from './Fold';
import { PeriodFields } from './PeriodFields';
import { PriceField } from './PriceField';
import { TierFields } from './TierFields';

const TIER_SPANS = [
  { value: 'month', label: 'A month' },
  { value: 'day', label: 'Each day by itself' },
  { value: 'average-day', label: 'A day, averaged over the month' },
];

const counted = (count: number, noun: string): string => (count > 0 ? formatCount(count, noun) : 'none');

function Periods({ path, tariff }: { path: string; tariff: TariffInput }): ReactNode {
  const [periods = [], setPeriods] = useValue<TariffInput['periods']>(path);
  const price = typeof tariff.price === 'number' ? tariff.price : 0;
  const add = (): void =>
    setPeriods([...periods, { name: unusedName('Period', periods), from: '17:00', to: '21:00', price }]);
  const raise = (index: number): void =>
    setPeriods(periods.toSpliced(index - 1, 2, periods[index], periods[index - 1]));
  return (
    <Fold title="Time of use" summary={counted(periods.length, 'period')} startsOpen={periods.length <= 3}>
      <Text size="xs" c="dimmed">
        A period replaces the base price, and the first that matches wins.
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
          <PeriodFields path={`${path}.${index}`} tariff={tariff} />
        </ListEntry>
      ))}
      <AddButton onClick={add}>Add a period</AddButton>
    </Fold>
  );
}

const Holidays = memo(function Holidays({ path }: { path: string }): ReactNode {
  const [dates = [], setDates] = useValue<string[]>(path);
  return (
    <Fold title="Holidays" summary={counted(dates.length, 'date')}>
      <TagsInput
        {...useFault(path, 'Holidays')}
        label="Dates that count as Sundays"
        description="2026-04-06, or 12-25 for every year"
        splitChars={[',', ' ', ';', '\n']}
        value={dates}
        onChange={(next) => setDates(next.length > 0 ? next : undefined)}
      />
    </Fold>
  );
});

/** The fields of the tariff at `path` of the enclosing `Form`. `DayPrices` and `PriceMap` draw it. */
export function TariffEditor({ path = 'tariff' }: { path?: string }): ReactNode {
  const [tariff = { price: 0 }] = useValue<TariffInput>(path);
  const { currency, price, tiers = [], periods = [], demandCharge, demandPeriods = [] } = tariff;
  const demandCharges = new Set(demandPeriods.map(({ name }) => name)).size + (demandCharge ? 1 : 0);
  const standing = [tariff.fixedCharge, tariff.minimumCharge].filter(Boolean).length;
  const tierSummary = periods.some((period) => period.tiers?.length)
    ? 'by period'
    : counted(tiers.length, 'limit');
  return (
    <Stack gap="sm">
      <PriceField path={`${path}.price`} label="Base price" unit={per(currency, 'kWh')} />
      <ExportFields path={path} />
      <FieldGrid>
        <NumberField path={`${path}.levelSlope`} label="Level slope k" placeholder="0" />
        <TextField path={`${path}.currency`} label="Currency" />
      </FieldGrid>
      <Text size="xs" c="dimmed">
        k is in {per(currency, 'kWh/kW')}: importing at p kW costs the price plus k·p/2 for each kWh.
      </Text>
      <Periods path={`${path}.periods`} tariff={tariff} />
      <Fold title="Tiers" summary={tierSummary}>
        <SelectField
          path={`${path}.tiersPer`}
          label="Limits are for"
          placeholder="A month"
          data={TIER_SPANS}
        />
        <TierFields
          path={`${path}.tiers`}
          price={typeof price === 'number' ? price : undefined}
          unit="kWh"
          currency={currency}
        />
      </Fold>
      <Fold title="Demand charges" summary={counted(demandCharges, 'charge')}>
        <DemandFields path={path} currency={currency} />
      </Fold>
      <Fold title="Fixed and minimum charges" summary={counted(standing, 'charge')}>
        <StandingCharge path={`${path}.fixedCharge`} label="Fixed" currency={currency} />
        <StandingCharge path={`${path}.minimumCharge`} label="Minimum" currency={currency} />
      </Fold>
      <Holidays path={`${path}.holidays`} />
    </Stack>
  );
}
