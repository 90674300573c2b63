import type { BatteryInput, PowerUnit, StoredBattery } from '@gridhull/contracts';
import { convertBattery } from '@gridhull/dispatch';
import { Group } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useBatteries, useStoreBattery } from '../api';
import { useValue } from '../forms';
import { Warnings } from '../states';
import { StoreButton } from './StoreButton';
import { StoredMenu } from './StoredMenu';
import { describeBattery } from './summaries';

/** Loads and stores the `battery` of the enclosing `Form`. */
export function BatteryLibrary({ unit, site }: { unit: PowerUnit; site: 'home' | 'grid' }): ReactNode {
  const [battery, setBattery] = useValue<BatteryInput>('battery');
  const [warnings, setWarnings] = useState<string[]>([]);
  const batteries = useBatteries();
  const { mutateAsync } = useStoreBattery();
  const load = (stored: StoredBattery): void => {
    const whole = convertBattery(stored.battery, stored.unit, unit);
    const { wearCostQuadratic, ...linear } = whole;
    setBattery(site === 'home' ? linear : whole);
    setWarnings(
      site === 'home' && wearCostQuadratic
        ? [`The quadratic wear of ${stored.name} is left out: a home has none.`]
        : [],
    );
  };
  return (
    <>
      <Group gap="xs">
        <StoredMenu label="Load battery" query={batteries} describe={describeBattery} onPick={load} />
        {battery && (
          <StoreButton
            noun="battery"
            value={battery}
            stored={batteries.data}
            onStore={(item) => mutateAsync({ ...item, unit, battery })}
          />
        )}
      </Group>
      <Warnings warnings={warnings} />
    </>
  );
}
