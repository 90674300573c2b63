import { Autocomplete } from '@mantine/core';
import type { ReactNode } from 'react';
import { FieldGrid, SelectField, useFault, useValue, ZoneField } from '../forms';

const FROM_FILE = 'As the file says';
const USUAL_UNITS = ['W', 'kW', 'MW', 'GW', 'Wh', 'kWh', 'MWh', 'EUR/kWh', 'EUR/MWh', 'USD/kWh', 'USD/MWh'];

export const CHOICE_LABELS: Record<string, Record<string, string> | undefined> = {
  dateOrder: { dmy: 'Day, month, year', mdy: 'Month, day, year', ymd: 'Year, month, day' },
  stamps: { start: 'Start of its step', end: 'End of its step' },
};

const choicesOf = (field: string): { value: string; label: string }[] =>
  Object.entries(CHOICE_LABELS[field] ?? {}).map(([value, label]) => ({ value, label }));

/** Free text, since a price may be in any currency. */
function UnitField(): ReactNode {
  const [unit = '', setUnit] = useValue<string>('unit');
  return (
    <Autocomplete
      {...useFault('unit', 'Unit')}
      label="Unit"
      placeholder={FROM_FILE}
      data={USUAL_UNITS}
      value={unit}
      onChange={(text) => setUnit(text || undefined)}
    />
  );
}

/** The fields of a `Form` that holds `ReadOptions`. */
export function ReadOptionFields({
  columns,
  columnRead,
}: {
  columns: string[];
  columnRead?: string;
}): ReactNode {
  return (
    <>
      {columns.length > 1 && (
        <SelectField
          path="column"
          label="Column"
          placeholder={columnRead ?? 'Choose one'}
          data={[...new Set(columns)]}
          searchable
        />
      )}
      <ZoneField path="timeZone" label="Time zone of the site" clearable />
      <UnitField />
      <FieldGrid>
        <SelectField
          path="dateOrder"
          label="Date order"
          placeholder={FROM_FILE}
          data={choicesOf('dateOrder')}
          clearable
        />
        <SelectField
          path="stamps"
          label="A time marks the"
          placeholder={FROM_FILE}
          data={choicesOf('stamps')}
          clearable
        />
      </FieldGrid>
    </>
  );
}
