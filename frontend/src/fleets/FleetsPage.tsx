import type { StoredBattery, StoredFleet } from '@gridhull/contracts';
import { Button, Group, Menu, Stack } from '@mantine/core';
import { IconBattery3, IconDownload, IconEngine, IconPlus } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { csvUrl, useBatteries, useFleets } from '../api';
import { unusedName } from '../forms';
import { ItemCard } from '../saved/ItemCard';
import { Page } from '../shell/Page';
import { LoadExamplesButton } from '../start/LoadExamplesButton';
import { EmptyState, Loaded } from '../states';
import { download } from '../studies/download';
import { BatteryEditor, FleetEditor, openEdits } from './editors';
import { describeBattery, describeFleet } from './summaries';

const editButton = (onClick: () => void): ReactNode => (
  <Button size="xs" variant="light" onClick={onClick}>
    Edit
  </Button>
);

function Library({ fleets, batteries }: { fleets: StoredFleet[]; batteries: StoredBattery[] }): ReactNode {
  const [editing, edit] = useState(openEdits.read().draft);
  const close = (): void => {
    openEdits.clear();
    edit(undefined);
  };
  const newFleet = (): void =>
    edit({
      name: unusedName('Fleet', fleets),
      unit: 'MW',
      generators: [{ name: 'Generator 1', linearCost: 50, max: 100 }],
    });
  const newBattery = (): void =>
    edit({
      name: unusedName('Battery', batteries),
      unit: 'kW',
      battery: { capacity: 10, maxCharge: 5, maxDischarge: 5 },
    });
  const actions = (
    <Group gap="xs">
      <Button variant="default" leftSection={<IconPlus size={18} />} onClick={newBattery}>
        New battery
      </Button>
      <Button leftSection={<IconPlus size={18} />} onClick={newFleet}>
        New fleet
      </Button>
    </Group>
  );
  return (
    <Page
      title="Fleets"
      description="Generators and batteries, to load into any study in its own unit."
      actions={actions}
    >
      {fleets.length + batteries.length === 0 && (
        <EmptyState
          icon={IconEngine}
          title="No fleets or batteries yet"
          description="Start a new fleet to type it in, or to import it from CSV or a MATPOWER case."
        >
          <LoadExamplesButton variant="default" />
        </EmptyState>
      )}
      <Stack gap="xs">
        {fleets.map(({ createdAt, ...fleet }) => (
          <ItemCard
            key={fleet.id}
            collection="fleets"
            item={{ ...fleet, createdAt }}
            icon={IconEngine}
            details={describeFleet(fleet)}
            actions={editButton(() => edit(fleet))}
            menu={
              <Menu.Item
                component="a"
                href={csvUrl('fleets', fleet.id)}
                download
                leftSection={<IconDownload size={16} />}
              >
                Download CSV
              </Menu.Item>
            }
          />
        ))}
        {batteries.map(({ id, createdAt, ...battery }) => (
          <ItemCard
            key={id}
            collection="batteries"
            item={{ ...battery, id, createdAt }}
            icon={IconBattery3}
            details={`Battery · ${describeBattery(battery)}`}
            actions={editButton(() => edit({ ...battery, id }))}
            menu={
              <Menu.Item
                leftSection={<IconDownload size={16} />}
                onClick={() => download(battery.name, 'json', JSON.stringify(battery, null, 2))}
              >
                Download JSON
              </Menu.Item>
            }
          />
        ))}
      </Stack>
      {editing &&
        ('generators' in editing ? (
          <FleetEditor initial={editing} onClose={close} />
        ) : (
          <BatteryEditor initial={editing} onClose={close} />
        ))}
    </Page>
  );
}

export default function FleetsPage(): ReactNode {
  const batteries = useBatteries();
  return (
    <Loaded query={useFleets()}>
      {(fleets) => (
        <Loaded query={batteries}>{(stored) => <Library fleets={fleets} batteries={stored} />}</Loaded>
      )}
    </Loaded>
  );
}
