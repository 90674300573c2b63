import type { BatteryInput } from '@gridhull/contracts';
import { type ReactNode, useState } from 'react';
import { roundUp } from '../format';
import { SliderField, useValue } from '../forms';

/** Runs to about twice the capacity that was typed, and stops at the energy that the battery must hold. */
export function CapacitySlider(): ReactNode {
  const [battery] = useValue<Partial<BatteryInput>>('battery');
  const { capacity = 0, minEnergy, initialEnergy, finalEnergy } = battery ?? {};
  // The track keeps its scale for as long as the capacity is the one that it set.
  const [slid, setSlid] = useState<{ capacity: number; most: number }>();
  const most = slid?.capacity === capacity ? slid.most : roundUp(capacity > 0 ? 2 * capacity : 10);
  const held = [minEnergy, initialEnergy, finalEnergy].filter((energy) => typeof energy === 'number');
  return (
    <SliderField
      path="battery.capacity"
      label="Slide the capacity"
      least={Math.max(most / 100, ...held)}
      most={most}
      onSlide={(next) => setSlid({ capacity: next, most })}
    />
  );
}
