import { type DispatchStudy, type GeneratorInput, POWER_UNITS } from '@gridhull/contracts';
import { Button, Input, Switch, Text } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { largest, per, significant } from '../format';
import {
  FieldGrid,
  FormSection,
  ListEntry,
  NumberField,
  SelectField,
  SeriesField,
  SwitchField,
  TextField,
  unusedName,
  useFault,
  useValue,
} from '../forms';
import { BatteryFields } from '../studies/BatteryFields';
import { WindowSection } from '../studies/WindowSection';
import { starterBattery } from './dispatch-draft';

function FleetSection({ draft: { unit, currency, generators } }: { draft: DispatchStudy }): ReactNode {
  const [, setFleet] = useValue<GeneratorInput[]>('generators');
  const { id, error } = useFault('generators', 'Fleet');
  const add = (): void =>
    setFleet([
      ...generators,
      { linearCost: 0, ...generators.at(-1), name: unusedName('Generator', generators) },
    ]);
  return (
    <FormSection title="Fleet">
      {error && (
        <Input.Error id={id} tabIndex={-1}>
          {error}
        </Input.Error>
      )}
      <Text size="xs" c="dimmed">
        At output v, a generator costs a·v + b·v² an hour.
      </Text>
      {generators.map((_, index) => (
        <ListEntry
          key={index}
          title={`Generator ${index + 1}`}
          onRemove={() => setFleet(generators.toSpliced(index, 1))}
        >
          <TextField path={`generators.${index}.name`} label="Name" />
          <FieldGrid>
            <NumberField path={`generators.${index}.linearCost`} label="a" unit={per(currency, `${unit}h`)} />
            <NumberField
              path={`generators.${index}.quadraticCost`}
              label="b"
              unit={per(currency, `${unit}²h`)}
              placeholder="0"
            />
            <NumberField path={`generators.${index}.min`} label="Least output" unit={unit} placeholder="0" />
            <NumberField
              path={`generators.${index}.max`}
              label="Most output"
              unit={unit}
              placeholder="No limit"
            />
          </FieldGrid>
        </ListEntry>
      ))}
      <Button variant="default" leftSection={<IconPlus size={16} />} onClick={add}>
        Add a generator
      </Button>
    </FormSection>
  );
}

function BatterySection({ draft: { unit, currency, generators } }: { draft: DispatchStudy }): ReactNode {
  const [battery, setBattery] = useValue<DispatchStudy['battery']>('battery');
  const [setAside, putAside] = useState(battery);
  const toggle = (): void => {
    putAside(battery);
    const power = significant(largest(generators.map(({ max }) => max ?? 0)) / 5 || 1, 2);
    setBattery(battery ? undefined : (setAside ?? starterBattery(power)));
  };
  return (
    <FormSection
      title="Battery"
      action={<Switch aria-label="Use a battery" checked={battery !== undefined} onChange={toggle} />}
    >
      {battery && <BatteryFields site="grid" unit={unit} currency={currency} />}
    </FormSection>
  );
}

export function DispatchInputs({ draft }: { draft: DispatchStudy }): ReactNode {
  return (
    <>
      <FormSection title="Demand">
        <SeriesField path="load" label="Load" unit={draft.unit} kind="load" />
        <SeriesField path="pv" label="PV" unit={draft.unit} kind="pv" none="No PV" />
        <SeriesField path="baseload" label="Baseload supply" unit={draft.unit} kind="load" none="None" />
        <SwitchField path="curtailment" label="PV may be turned down" byDefault />
      </FormSection>
      <WindowSection />
      <FleetSection draft={draft} />
      <BatterySection draft={draft} />
      <FormSection title="Units">
        <FieldGrid>
          <SelectField path="unit" label="Power" data={POWER_UNITS} />
          <TextField path="currency" label="Currency" />
        </FieldGrid>
        <Text size="xs" c="dimmed">
          Stored forecasts are converted to this unit. Typed numbers stay as they are.
        </Text>
      </FormSection>
    </>
  );
}
