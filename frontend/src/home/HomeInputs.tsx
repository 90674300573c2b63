import type { TariffInput } from '@gridhull/contracts';
import { memo, type ReactNode } from 'react';
import { FieldGrid, FormSection, NumberField, SeriesField, SwitchField, useSetter, useValue } from '../forms';
import { BatteryFields } from '../studies/BatteryFields';
import { WindowSection } from '../studies/WindowSection';
import { TariffEditor } from '../tariffs/TariffEditor';
import { StoredTariffMenu } from './StoredTariffMenu';

interface BandsProps {
  /** Whether the study makes use of bands about load and PV. */
  bands?: boolean;
}

export function LoadSection({ bands = false }: BandsProps): ReactNode {
  return (
    <FormSection title="Home">
      <SeriesField path="load" label="Load" unit="kW" kind="load" band={bands} />
      <SeriesField path="pv" label="PV" unit="kW" kind="pv" none="No PV" band={bands} />
    </FormSection>
  );
}

export function ConnectionSection(): ReactNode {
  return (
    <FormSection title="Grid connection">
      <FieldGrid>
        <NumberField path="grid.maxImport" label="Import limit" unit="kW" placeholder="None" />
        <NumberField path="grid.maxExport" label="Export limit" unit="kW" placeholder="None" />
      </FieldGrid>
      <SwitchField path="curtailment" label="PV may be turned down" byDefault />
    </FormSection>
  );
}

function TariffSection(): ReactNode {
  const setTariff = useSetter<TariffInput>('tariff');
  return (
    <FormSection title="Tariff" action={<StoredTariffMenu label="Use a stored tariff" onPick={setTariff} />}>
      <TariffEditor />
    </FormSection>
  );
}

/** The inputs that every study of one home shares. */
export const HomeInputs = memo(function HomeInputs({ bands }: BandsProps): ReactNode {
  const [currency] = useValue<string>('tariff.currency');
  return (
    <>
      <WindowSection />
      <LoadSection bands={bands} />
      <FormSection title="Battery">
        <BatteryFields site="home" unit="kW" currency={currency} />
      </FormSection>
      <TariffSection />
      <ConnectionSection />
    </>
  );
});
