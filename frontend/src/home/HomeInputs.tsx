import type { TariffInput } from '@gridhull/contracts';
import { Button, Menu } from '@mantine/core';
import { IconChevronDown } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTariffs } from '../api';
import { FieldGrid, FormSection, NumberField, SeriesField, SwitchField, useValue } from '../forms';
import { BatteryFields } from '../studies/BatteryFields';
import { WindowSection } from '../studies/WindowSection';
import { TariffEditor } from '../tariffs/TariffEditor';

function StoredTariffMenu({ onPick }: { onPick: (tariff: TariffInput) => void }): ReactNode {
  const { data: tariffs = [] } = useTariffs();
  if (tariffs.length === 0) return null;
  return (
    <Menu position="bottom-end">
      <Menu.Target>
        <Button size="compact-sm" variant="subtle" rightSection={<IconChevronDown size={14} />}>
          Use a stored tariff
        </Button>
      </Menu.Target>
      <Menu.Dropdown mah={320} maw={340} style={{ overflowY: 'auto' }}>
        {tariffs.map(({ id, tariff, name }) => (
          <Menu.Item key={id} onClick={() => onPick(tariff)}>
            {name}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}

/** The inputs that every study of one home shares. */
export function HomeInputs(): ReactNode {
  const [tariff, setTariff] = useValue<TariffInput>('tariff');
  return (
    <>
      <FormSection title="Home">
        <SeriesField path="load" label="Load" unit="kW" kind="load" />
        <SeriesField path="pv" label="PV" unit="kW" kind="pv" none="No PV" />
      </FormSection>
      <WindowSection />
      <FormSection title="Battery">
        <BatteryFields site="home" unit="kW" currency={tariff?.currency} />
      </FormSection>
      <FormSection title="Tariff" action={<StoredTariffMenu onPick={setTariff} />}>
        <TariffEditor />
      </FormSection>
      <FormSection title="Grid connection">
        <FieldGrid>
          <NumberField path="grid.maxImport" label="Import limit" unit="kW" placeholder="None" />
          <NumberField path="grid.maxExport" label="Export limit" unit="kW" placeholder="None" />
        </FieldGrid>
        <SwitchField path="curtailment" label="PV may be turned down" byDefault />
      </FormSection>
    </>
  );
}
