import { Slider } from '@mantine/core';
import { memo, type ReactNode } from 'react';
import { significant } from '../format';
import { useValue } from './Form';

const SLIDER_STEPS = 100;

interface SliderFieldProps {
  path: string;
  label: string;
  most: number;
  /** The thumb stops here, though the track starts at zero. */
  least?: number;
  /** What an empty field stands for. */
  byDefault?: number;
  onSlide?: (value: number) => void;
}

/** A quick way to move a number. The number's own field shows its value and its faults. */
export const SliderField = memo(function SliderField({
  path,
  label,
  most,
  least = 0,
  byDefault = 0,
  onSlide,
}: SliderFieldProps): ReactNode {
  const [value = byDefault, set] = useValue<number>(path);
  const slide = (position: number): void => {
    const next = Math.max(least, significant(position, 6));
    if (next === value) return;
    onSlide?.(next);
    set(next);
  };
  return (
    <Slider
      thumbLabel={label}
      min={0}
      max={most}
      step={most / SLIDER_STEPS}
      precision={10}
      value={Math.min(value, most)}
      label={null}
      onChange={slide}
    />
  );
});
