import { Autocomplete, Select } from '@mantine/core';
import type { ReactNode } from 'react';
import { FieldGrid, NumberField, SelectField, useFault, useValue, ZoneField } from '../forms';

const FROM_FILE = 'As the file says';
const USUAL_UNITS = ['W', 'kW', 'MW', 'GW', 'Wh', 'kWh', 'MWh', 'EUR/kWh', 'EUR/MWh', 'USD/kWh', 'USD/MWh'];

export const CHOICE_LABELS: Record<string, Record<string, string> | undefined> = {
  dateOrder: { dmy: 'Day, month, year', mdy: 'Month, day, year', ymd: 'Year, month, day' },
  stamps: { start: 'Start of its step', end: 'End of its step' },
  decimal: { point: 'Point: 1,234.5', comma: 'Comma: 1.234,5' },
  cumulative: { true: 'Meter readings', false: 'A value for each step' },
};

const choicesOf = (field: string): { value: string; label: string }[] =>
  Object.entries(CHOICE_LABELS[field] ?? {}).map(([value, label]) => ({ value, label }));

/** A choice is text, and these options are not. */
export function optionValue(field: string, choice: string): string | number | boolean {
  if (field === 'cumulative') return choice === 'true';
  return field === 'year' ? Number(choice) : choice;
}

function ChoiceField({ path, label }: { path: string; label: string }): ReactNode {
  const [value, set] = useValue<ReturnType<typeof optionValue>>(path);
  return (
    <Select
      {...useFault(path, label)}
      label={label}
      placeholder={FROM_FILE}
      data={choicesOf(path)}
      value={value === undefined ? null : String(value)}
      onChange={(picked) => set(picked === null ? undefined : optionValue(path, picked))}
      comboboxProps={{ width: 220, position: 'bottom-start' }}
      allowDeselect={false}
      clearable
    />
  );
}

interface OpenFieldProps {
  path: string;
  label: string;
  usual: string[];
}

/** Free text with suggestions: a price may be in any currency, and a sheet may have any name. */
function OpenField({ path, label, usual }: OpenFieldProps): ReactNode {
  const [text = '', set] = useValue<string>(path);
  return (
    <Autocomplete
      {...useFault(path, label)}
      label={label}
      placeholder={FROM_FILE}
      data={usual}
      value={text}
      onChange={(typed) => set(typed || undefined)}
    />
  );
}

interface ReadOptionFieldsProps {
  columns: string[];
  columnRead?: string;
  /** The sheets known so far; absent for a kind of file that has none. */
  sheets?: string[];
}

/** The fields of a `Form` that holds `ReadOptions`. */
export function ReadOptionFields({ columns, columnRead, sheets }: ReadOptionFieldsProps): ReactNode {
  return (
    <>
      {sheets &&
        (sheets.length > 0 ? (
          <SelectField
            path="sheet"
            label="Sheet or list"
            placeholder="Choose one"
            data={[...new Set(sheets)]}
          />
        ) : (
          <OpenField path="sheet" label="Sheet or list" usual={[]} />
        ))}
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
      <FieldGrid>
        <OpenField path="unit" label="Unit" usual={USUAL_UNITS} />
        <ChoiceField path="cumulative" label="The values are" />
        <ChoiceField path="dateOrder" label="Date order" />
        <ChoiceField path="stamps" label="A time marks the" />
        <ChoiceField path="decimal" label="Decimal mark" />
        <NumberField path="year" label="Year, if it has none" placeholder={FROM_FILE} />
      </FieldGrid>
    </>
  );
}
