import { MultiSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import { FieldGrid, NumberField, TextField, useFault, useValue } from '../forms';
import { DAYS, MONTHS } from './calendar-choices';

type Choice = { value: string | number; label: string };

/** Choosing none leaves the field out, which means all. */
function CalendarField({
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
}

export function PeriodFields({ path, priceUnit }: { path: string; priceUnit: string }): ReactNode {
  return (
    <>
      <FieldGrid columns={3}>
        <TextField path={`${path}.name`} label="Name" />
        <TextField path={`${path}.from`} label="From" placeholder="17:00" />
        <TextField path={`${path}.to`} label="To" placeholder="21:00" />
      </FieldGrid>
      <FieldGrid>
        <NumberField path={`${path}.price`} label="Price" unit={priceUnit} />
        <NumberField path={`${path}.exportPrice`} label="Export" unit={priceUnit} placeholder="As usual" />
        <CalendarField path={`${path}.days`} label="Days" choices={DAYS} />
        <CalendarField path={`${path}.months`} label="Months" choices={MONTHS} />
      </FieldGrid>
    </>
  );
}
