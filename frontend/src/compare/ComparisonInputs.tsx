import { type BatteryInput, type Planning, PLANNINGS, type StudyWindow } from '@gridhull/contracts';
import { Button, Radio, Stack, Switch } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useForecasts } from '../api';
import { browserZone } from '../format';
import { forecastIdOf, FormSection, useFault, useValue } from '../forms';
import { yearIn } from '../forms/window-fit';
import { STARTER_BATTERY } from '../home/home-draft';
import { ConnectionSection, LoadSection } from '../home/HomeInputs';
import { BatteryFields } from '../studies/BatteryFields';
import type { ComparisonDraft } from '../studies/drafts';
import { WindowSection } from '../studies/WindowSection';
import { PLANNING_WORDS } from './plannings';
import { withoutTariff } from './questions';
import { TariffsSection } from './TariffsSection';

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
