import {
  type BatteryInput,
  type Planning,
  PLANNINGS,
  type StudyWindow,
  type TariffInput,
} from '@gridhull/contracts';
import { Button, Input, Radio, Stack, Switch } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { useForecasts } from '../api';
import { browserZone } from '../format';
import { forecastIdOf, FormSection, unusedName, useFault, useValue } from '../forms';
import { yearIn } from '../forms/window-fit';
import { STARTER_BATTERY } from '../home/home-draft';
import { ConnectionSection, LoadSection } from '../home/HomeInputs';
import { StoredTariffMenu } from '../home/StoredTariffMenu';
import { TariffEntry } from '../home/TariffEntry';
import { BatteryFields } from '../studies/BatteryFields';
import type { ComparisonDraft } from '../studies/drafts';
import { WindowSection } from '../studies/WindowSection';
import { FLAT_TARIFF, withTariff } from './comparison-draft';
import { PLANNING_WORDS } from './plannings';
import { withoutTariff } from './questions';

interface TariffsSectionProps {
  /** Is told the place of a tariff that was removed. */
  onRemove?: (index: number) => void;
  children?: ReactNode;
}

export function TariffsSection({ onRemove, children }: TariffsSectionProps): ReactNode {
  const [tariffs = [], setTariffs] = useValue<TariffInput[]>('tariffs');
  const { id, error } = useFault('tariffs', 'Tariffs');
  const [open, setOpen] = useState<number>();
  const addNew = (): void => {
    const name = unusedName(
      'Tariff',
      tariffs.map(({ name = '' }) => ({ name })),
    );
    setTariffs([...tariffs, { ...FLAT_TARIFF, name, currency: (tariffs.at(0) ?? FLAT_TARIFF).currency }]);
    setOpen(tariffs.length);
  };
  const remove = (index: number): void => {
    setTariffs(tariffs.toSpliced(index, 1));
    setOpen(undefined);
    onRemove?.(index);
  };
  return (
    <FormSection
      title="Tariffs"
      action={
        <StoredTariffMenu
          label="Add a stored tariff"
          onPick={(tariff) => setTariffs(withTariff(tariffs, tariff))}
        />
      }
    >
      {tariffs.map((_, index) => (
        <TariffEntry
          key={index}
          path={`tariffs.${index}`}
          title={`Tariff ${index + 1}`}
          open={open === index}
          onToggle={() => setOpen(open === index ? undefined : index)}
          onRemove={() => remove(index)}
        />
      ))}
      {error && (
        <Input.Error id={id} tabIndex={-1}>
          {tariffs.length === 0 ? 'Add a tariff to compare' : error}
        </Input.Error>
      )}
      <Button variant="default" leftSection={<IconPlus size={16} />} onClick={addNew}>
        Add a new tariff
      </Button>
      {children}
    </FormSection>
  );
}

function YearButton(): ReactNode {
  const [load] = useValue<ComparisonDraft['load']>('load');
  const [window, setWindow] = useValue<StudyWindow>('window');
  const forecast = useForecasts().data?.find(({ id }) => id === forecastIdOf(load));
  if (!forecast) return null;
  return (
    <Button
      size="compact-sm"
      variant="subtle"
      onClick={() => setWindow(yearIn(forecast, window?.timeZone ?? browserZone()))}
    >
      Use the load&rsquo;s latest year
    </Button>
  );
}

export function BatterySection(): ReactNode {
  const [battery, setBattery] = useValue<BatteryInput>('battery');
  const [planning = 'foresight', setPlanning] = useValue<Planning>('planning');
  const [currency] = useValue<string>('tariffs.0.currency');
  const fault = useFault('planning', 'How the battery is run');
  const [setAside, putAside] = useState(STARTER_BATTERY);
  const toggle = (): void => {
    if (battery) putAside(battery);
    setBattery(battery ? undefined : setAside);
  };
  return (
    <FormSection
      title="Battery"
      action={
        <Switch
          label="With a battery"
          labelPosition="left"
          checked={battery !== undefined}
          onChange={toggle}
        />
      }
    >
      {battery && (
        <>
          <Radio.Group
            {...fault}
            label="How it is run for the bills"
            value={planning}
            onChange={(value) => setPlanning(value as Planning)}
          >
            <Stack gap={6} mt={4}>
              {PLANNINGS.map((value) => (
                <Radio key={value} value={value} label={PLANNING_WORDS[value].label} />
              ))}
            </Stack>
          </Radio.Group>
          <BatteryFields site="home" unit="kW" currency={currency} />
        </>
      )}
    </FormSection>
  );
}

export function ComparisonInputs(): ReactNode {
  const [breakEven, setBreakEven] = useValue<ComparisonDraft['breakEven']>('breakEven');
  const [bestSize, setBestSize] = useValue<ComparisonDraft['bestSize']>('bestSize');
  const followRemoval = (index: number): void => {
    const kept = withoutTariff({ breakEven, bestSize }, index);
    setBreakEven(kept.breakEven);
    setBestSize(kept.bestSize);
  };
  return (
    <>
      <TariffsSection onRemove={followRemoval} />
      <LoadSection />
      <WindowSection action={<YearButton />} />
      <BatterySection />
      <ConnectionSection />
    </>
  );
}
