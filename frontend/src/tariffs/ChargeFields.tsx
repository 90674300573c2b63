import type { DemandPeriod, TariffInput } from '@gridhull/contracts';
import { Select, Text } from '@mantine/core';
import { memo, type ReactNode, useState } from 'react';
import { per, withUnit } from '../format';
import { FieldGrid, ListEntry, NumberBox, NumberField, unusedName, useFault, useValue } from '../forms';
import { AddButton } from './AddButton';
import { HoursFields } from './PeriodFields';
import { TierFields } from './TierFields';

type Charge = NonNullable<TariffInput['fixedCharge']>;

/** An amount a day, a month or a year. Without an amount there is no charge. */
export const StandingCharge = memo(function StandingCharge({
  path,
  label,
  currency,
}: {
  path: string;
  label: string;
  currency?: string;
}): ReactNode {
  const [charge, setCharge] = useValue<Charge>(path);
  const [lastSpan, setLastSpan] = useState<Charge['per']>('month');
  const span = charge?.per ?? lastSpan;
  const set = (amount: number | undefined, next: Charge['per']): void => {
    setLastSpan(next);
    setCharge(amount === undefined ? undefined : { amount, per: next });
  };
  return (
    <FieldGrid>
      <NumberBox
        {...useFault(path, label)}
        label={withUnit(label, currency)}
        placeholder="None"
        value={charge?.amount}
        onChange={(amount) => set(amount, span)}
      />
      <Select
        label="Per"
        aria-label={`${label} per`}
        data={['day', 'month', 'year']}
        value={span}
        allowDeselect={false}
        onOptionSubmit={(next) => set(charge?.amount, next as Charge['per'])}
      />
    </FieldGrid>
  );
});

export const DemandFields = memo(function DemandFields({
  path,
  currency,
}: {
  path: string;
  currency?: string;
}): ReactNode {
  const [periods = [], setPeriods] = useValue<DemandPeriod[]>(`${path}.demandPeriods`);
  const unit = per(currency, 'kW');
  const add = (): void =>
    setPeriods([...periods, { name: unusedName('Demand', periods), from: '17:00', to: '21:00', price: 0 }]);
  return (
    <>
      <NumberField
        path={`${path}.demandCharge`}
        label="Demand charge"
        unit={unit}
        placeholder="None"
        description="On each month's highest import"
      />
      {periods.map(({ price }, index) => {
        const entry = `${path}.demandPeriods.${index}`;
        return (
          <ListEntry
            key={index}
            title={`Demand period ${index + 1}`}
            onRemove={() => setPeriods(periods.toSpliced(index, 1))}
          >
            <HoursFields path={entry}>
              <NumberField path={`${entry}.price`} label="Price" unit={unit} />
            </HoursFields>
            <TierFields path={`${entry}.tiers`} price={price} unit="kW" currency={currency} />
          </ListEntry>
        );
      })}
      {periods.length > 1 && (
        <Text size="xs" c="dimmed">
          Periods of one name are one charge, on the highest import in any of their hours.
        </Text>
      )}
      <AddButton onClick={add}>Add a demand period</AddButton>
    </>
  );
});
