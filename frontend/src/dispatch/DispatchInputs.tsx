import { type DispatchStudy, POWER_UNITS } from '@gridhull/contracts';
import { Switch, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { FleetFields } from '../fleets/FleetFields';
import { largest, significant } from '../format';
import {
  FieldGrid,
  FormSection,
  NumberField,
  SelectField,
  SeriesField,
  SliderField,
  SwitchField,
  TextField,
  useValue,
} from '../forms';
import { BatteryFields } from '../studies/BatteryFields';
import { WindowSection } from '../studies/WindowSection';
import { starterBattery } from './dispatch-draft';

function BatterySection({ draft: { unit, currency, generators } }: { draft: DispatchStudy }): ReactNode {
  const [battery, setBattery] = useValue<DispatchStudy['battery']>('battery');
  const [setAside, putAside] = useState(battery);
  const [[, setVariants], [, setSizes]] = [useValue('variants'), useValue('batterySizes')];
  const toggle = (): void => {
    putAside(battery);
    const sizes = Array.isArray(generators)
      ? generators.map(({ max }) => (typeof max === 'number' ? max : 0))
      : [];
    const power = significant(largest(sizes) / 5 || 1, 2);
    if (battery) for (const drop of [setVariants, setSizes]) drop(undefined);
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
      <WindowSection />
      <FormSection title="Demand">
        <SeriesField path="load" label="Load" unit={draft.unit} kind="load" />
        <SeriesField path="pv" label="PV" unit={draft.unit} kind="pv" none="No PV" />
        <SeriesField path="baseload" label="Baseload supply" unit={draft.unit} kind="load" none="None" />
        <SwitchField path="curtailment" label="PV may be turned down" byDefault />
        <NumberField path="bandShare" label="Share of the band to cover" placeholder="1, the whole band" />
        <SliderField path="bandShare" label="Slide the share of the band" most={1} byDefault={1} />
      </FormSection>
      <FormSection title="Fleet">
        <FleetFields unit={draft.unit} />
      </FormSection>
      <BatterySection draft={draft} />
      <FormSection title="What really happened">
        <SeriesField path="actual.load" label="Actual load" unit={draft.unit} kind="load" none="Not known" />
        <SeriesField path="actual.pv" label="Actual PV" unit={draft.unit} kind="pv" none="Not known" />
      </FormSection>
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
