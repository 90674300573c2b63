import type { TariffInput, TariffPeriod, Tier } from '@gridhull/contracts';
import { MultiSelect, Switch } from '@mantine/core';
import { memo, type ReactNode } from 'react';
import { per } from '../format';
import { FieldGrid, NumberField, TextField, useFault, useValue } from '../forms';
import { DAYS, MONTHS } from './calendar-choices';
import { TierFields } from './TierFields';

type Choice = { value: string | number; label: string };

/** Choosing none leaves the field out, which means all. */
const CalendarField = memo(function CalendarField({
  path,
  label,
  choices,
}: {
  path: string;
  label: string;
  choices: Choice[];
}): ReactNode {
  const [chosen = [], set] = useValue<Choice['value'][]>(path);
  const choose = (picked: string[]): void => {
    const values = choices.map(({ value }) => value).filter((value) => picked.includes(String(value)));
    set(values.length > 0 ? values : undefined);
  };
  return (
    <MultiSelect
      {...useFault(path, label)}
      label={label}
      placeholder={chosen.length > 0 ? undefined : 'All'}
      data={choices.map((choice) => ({ ...choice, value: String(choice.value) }))}
      value={chosen.map(String)}
      onChange={choose}
    />
  );
});

/** The name, hours, days and months of a period. `children` are its prices. */
export function HoursFields({ path, children }: { path: string; children: ReactNode }): ReactNode {
  const [hours] = useValue<Pick<TariffPeriod, 'days' | 'months'>>(path);
  return (
    <>
      <TextField path={`${path}.name`} label="Name" />
      <FieldGrid>
        <TextField path={`${path}.from`} label="From" placeholder="00:00" />
        <TextField path={`${path}.to`} label="To" placeholder="24:00" />
        {children}
      </FieldGrid>
      <FieldGrid columns={hours?.days || hours?.months ? 1 : 2}>
        <CalendarField path={`${path}.days`} label="Days" choices={DAYS} />
        <CalendarField path={`${path}.months`} label="Months" choices={MONTHS} />
      </FieldGrid>
    </>
  );
}

export function PeriodFields({ path, tariff }: { path: string; tariff: TariffInput }): ReactNode {
  const [price] = useValue<number>(`${path}.price`);
  const [exportPrice] = useValue<number>(`${path}.exportPrice`);
  const [tiers, setTiers] = useValue<Tier[]>(`${path}.tiers`);
  const unit = per(tariff.currency, 'kWh');
  const paysExport = !tariff.netMetering && !tariff.feedIn && tariff.exportPrice !== 'import';
  return (
    <>
      <HoursFields path={path}>
        <NumberField path={`${path}.price`} label="Price" unit={unit} />
        {(paysExport || exportPrice !== undefined) && (
          <NumberField path={`${path}.exportPrice`} label="Export" unit={unit} placeholder="As usual" />
        )}
      </HoursFields>
      <Switch
        size="xs"
        label="Tiers of its own"
        checked={tiers !== undefined}
        onChange={(event) => setTiers(event.currentTarget.checked ? (tariff.tiers ?? []) : undefined)}
      />
      {tiers && <TierFields path={`${path}.tiers`} price={price} unit="kWh" currency={tariff.currency} />}
    </>
  );
}
