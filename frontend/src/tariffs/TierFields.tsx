import { LIMITS, type Tier } from '@gridhull/contracts';
import { ActionIcon, Group, Input, Stack, Text } from '@mantine/core';
import { IconTrash } from '@tabler/icons-react';
import { memo, type ReactNode } from 'react';
import { formatNumber, per } from '../format';
import { FieldGrid, NumberField, useFault, useValue } from '../forms';
import { AddButton } from './AddButton';

interface TierFieldsProps {
  path: string;
  /** The first tier's price, where it is a constant. */
  price?: number;
  unit: 'kWh' | 'kW';
  currency?: string;
}

const NEXT_TIER = { kWh: 200, kW: 5 };

export const TierFields = memo(function TierFields({
  path,
  price,
  unit,
  currency,
}: TierFieldsProps): ReactNode {
  const [tiers = [], setTiers] = useValue<Partial<Tier>[]>(path);
  const { id, error } = useFault(path, 'Tiers');
  const add = (): void =>
    setTiers([...tiers, { above: (tiers.at(-1)?.above ?? 0) + NEXT_TIER[unit], surcharge: 0 }]);
  return (
    <>
      {tiers.map(({ surcharge = 0 }, index) => (
        <Stack key={index} gap={0} role="group" aria-label={`Tier ${index + 2}`}>
          <Group justify="space-between" wrap="nowrap">
            <Text size="xs" fw={600}>
              Tier {index + 2}
              {price !== undefined && `: ${formatNumber(price + surcharge, 6)} ${per(currency, unit)} in all`}
            </Text>
            <ActionIcon
              variant="subtle"
              color="gray"
              aria-label={`Remove tier ${index + 2}`}
              onClick={() => setTiers(tiers.toSpliced(index, 1))}
            >
              <IconTrash size={16} />
            </ActionIcon>
          </Group>
          <FieldGrid>
            <NumberField path={`${path}.${index}.above`} label="Above" unit={unit} />
            <NumberField path={`${path}.${index}.surcharge`} label="Surcharge" />
          </FieldGrid>
        </Stack>
      ))}
      {error && (
        <Input.Error id={id} tabIndex={-1} role="alert">
          {error}
        </Input.Error>
      )}
      {tiers.length < LIMITS.tiers && <AddButton onClick={add}>Add a tier</AddButton>}
    </>
  );
});
