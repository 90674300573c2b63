import type { TariffComparisonResult } from '@gridhull/contracts';
import { Select } from '@mantine/core';
import type { ReactNode } from 'react';
import { byRank } from './verdict';

interface TariffSelectProps {
  label: string;
  result: TariffComparisonResult;
  /** The places in the study to choose from; by default all, cheapest first. */
  places?: number[];
  value: number;
  onChange: (place: number) => void;
}

export function TariffSelect({
  label,
  result: { tariffs },
  places = byRank(tariffs),
  value,
  onChange,
}: TariffSelectProps): ReactNode {
  return (
    <Select
      label={label}
      flex="1 1 280px"
      allowDeselect={false}
      styles={{ input: { textOverflow: 'ellipsis' } }}
      data={places.map((place) => ({ value: String(place), label: tariffs[place].name }))}
      value={String(value)}
      onChange={(place) => onChange(Number(place))}
    />
  );
}
