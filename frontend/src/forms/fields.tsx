import {
  type ComboboxData,
  NumberInput,
  type NumberInputProps,
  Select,
  Switch,
  TextInput,
  type TextInputProps,
} from '@mantine/core';
import { memo, type ReactNode, useState } from 'react';
import { useFault, useValue } from './Form';

export interface FieldProps {
  /** Where the value is in the form, and so which faults are its own, such as `battery.capacity`. */
  path: string;
  label: string;
  description?: string;
  placeholder?: string;
}

function numberIn(text: string | number): number | undefined {
  const value = text === '' ? NaN : Number(text);
  return Number.isFinite(value) ? value : undefined;
}

type NumberBoxProps = Omit<NumberInputProps, 'value' | 'onChange'> & {
  value: number | undefined;
  onChange: (value: number | undefined) => void;
};

/** Keeps text on its way to a number, such as `-` or `0.`, as it is typed. */
export function NumberBox({ value, onChange, ...props }: NumberBoxProps): ReactNode {
  const [text, setText] = useState<string | number>('');
  const type = (typed: string | number): void => {
    setText(typed);
    if (numberIn(typed) !== value) onChange(numberIn(typed));
  };
  return (
    <NumberInput
      hideControls
      {...props}
      value={numberIn(text) === value ? text : (value ?? '')}
      onChange={type}
    />
  );
}

export const NumberField = memo(function NumberField({
  path,
  label,
  unit,
  ...props
}: FieldProps & { unit?: string }): ReactNode {
  const [value, set] = useValue<number>(path);
  return (
    <NumberBox
      {...props}
      {...useFault(path, label)}
      label={unit ? `${label} (${unit})` : label}
      value={value}
      onChange={set}
    />
  );
});

export const TextField = memo(function TextField({
  path,
  ...props
}: FieldProps & Omit<TextInputProps, 'label'>): ReactNode {
  const [value = '', set] = useValue<string>(path);
  return (
    <TextInput
      {...props}
      {...useFault(path, props.label)}
      value={value}
      onChange={(event) => set(event.currentTarget.value || undefined)}
    />
  );
});

interface SelectFieldProps extends FieldProps {
  data: ComboboxData;
  clearable?: boolean;
  searchable?: boolean;
}

export const SelectField = memo(function SelectField({ path, ...props }: SelectFieldProps): ReactNode {
  const [value = null, set] = useValue<string>(path);
  return (
    <Select
      allowDeselect={false}
      nothingFoundMessage="Nothing matches"
      {...props}
      {...useFault(path, props.label)}
      value={value}
      onChange={(picked) => set(picked ?? undefined)}
    />
  );
});

export const SwitchField = memo(function SwitchField({
  path,
  byDefault = false,
  ...props
}: FieldProps & { byDefault?: boolean }): ReactNode {
  const [value = byDefault, set] = useValue<boolean>(path);
  return (
    <Switch
      {...props}
      {...useFault(path, props.label)}
      checked={value}
      onChange={(event) => set(event.currentTarget.checked)}
    />
  );
});

/** For meters that keep standard time all year. IANA reverses the sign: `Etc/GMT-10` is UTC+10. */
const FIXED_ZONES = Array.from({ length: 27 }, (_, index) => index - 12)
  .filter((hours) => hours !== 0)
  .map((hours) => ({
    value: `Etc/GMT${hours > 0 ? '-' : '+'}${Math.abs(hours)}`,
    label: `UTC${hours > 0 ? '+' : ''}${hours} all year`,
  }));
const ZONES = ['UTC', ...Intl.supportedValuesOf('timeZone').filter((zone) => !zone.startsWith('Etc/'))];

export function ZoneField({
  label = 'Time zone',
  ...props
}: Omit<FieldProps, 'label'> & { label?: string; clearable?: boolean }): ReactNode {
  const [zone] = useValue<string>(props.path);
  // A browser lists one name for each zone, and a study may use another.
  const isFixed = FIXED_ZONES.some(({ value }) => value === zone);
  const data = [...new Set(zone && !isFixed ? [...ZONES, zone] : ZONES), ...FIXED_ZONES];
  return <SelectField placeholder="Type a city" {...props} label={label} data={data} searchable />;
}
