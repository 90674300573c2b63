import type { TariffInput } from '@gridhull/contracts';
import { Button, Menu } from '@mantine/core';
import { IconChevronDown } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTariffs } from '../api';

interface StoredTariffMenuProps {
  label: string;
  /** Is given a copy, under the name it is stored by. */
  onPick: (tariff: TariffInput) => void;
}

export function StoredTariffMenu({ label, onPick }: StoredTariffMenuProps): ReactNode {
  const { data: tariffs = [] } = useTariffs();
  if (tariffs.length === 0) return null;
  return (
    <Menu position="bottom-end">
      <Menu.Target>
        <Button size="compact-sm" variant="subtle" rightSection={<IconChevronDown size={14} />}>
          {label}
        </Button>
      </Menu.Target>
      <Menu.Dropdown mah={320} maw={340} style={{ overflowY: 'auto' }}>
        {tariffs.map(({ id, tariff, name }) => (
          <Menu.Item key={id} onClick={() => onPick({ ...tariff, name })}>
            {name}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}
