import type { PowerUnit } from '@gridhull/contracts';
import { memo, type ReactNode } from 'react';
import { BatteryLibrary } from '../fleets/BatteryLibrary';
import { per } from '../format';
import { FieldGrid, NumberField, SwitchField } from '../forms';
import { CapacitySlider } from './CapacitySlider';

interface BatteryFieldsProps {
  unit: PowerUnit;
  currency?: string;
  /** A home ends with at least its final energy, and a grid with exactly that. */
  site: 'home' | 'grid';
}

export function BatteryNumbers({ unit, currency, site }: BatteryFieldsProps): ReactNode {
  const energy = `${unit}h`;
  return (
    <FieldGrid>
      <NumberField path="battery.capacity" label="Capacity" unit={energy} />
      <NumberField path="battery.minEnergy" label="Least stored" unit={energy} placeholder="0" />
      <NumberField path="battery.maxCharge" label="Charge limit" unit={unit} />
      <NumberField path="battery.maxDischarge" label="Discharge limit" unit={unit} />
      <NumberField path="battery.chargeEfficiency" label="Charge efficiency" placeholder="1" />
      <NumberField path="battery.dischargeEfficiency" label="Discharge efficiency" placeholder="1" />
      <NumberField
        path="battery.initialEnergy"
        label="At the start"
        unit={energy}
        placeholder="Least stored"
      />
      <NumberField
        path="battery.finalEnergy"
        label={site === 'home' ? 'Least at the end' : 'At the end'}
        unit={energy}
        placeholder="As at the start"
      />
      <NumberField path="battery.wearCost" label="Wear" unit={per(currency, energy)} placeholder="0" />
      {site === 'grid' && (
        <NumberField
          path="battery.wearCostQuadratic"
          label="Quadratic wear"
          unit={per(currency, `${unit}²h`)}
          placeholder="0"
        />
      )}
    </FieldGrid>
  );
}

export const BatteryFields = memo(function BatteryFields(props: BatteryFieldsProps): ReactNode {
  const { unit, site } = props;
  return (
    <>
      <CapacitySlider />
      <BatteryNumbers {...props} />
      <BatteryLibrary unit={unit} site={site} />
      {site === 'home' && (
        <>
          <SwitchField path="chargeFromGrid" label="May charge from the grid" byDefault />
          <SwitchField path="exportFromBattery" label="May export from the battery" byDefault />
        </>
      )}
    </>
  );
});
