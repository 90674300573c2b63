import type { GeneratorInput, PowerUnit, StoredFleet } from '@gridhull/contracts';
import { convertFleet } from '@gridhull/dispatch';
import { Anchor, Button, Group, Input, Modal, Stack, Text } from '@mantine/core';
import { IconTable } from '@tabler/icons-react';
import { memo, type ReactNode, useState } from 'react';
import { useFleets, useStoreFleet } from '../api';
import { formatQuantity } from '../format';
import { FormFaults, useFault, useValue } from '../forms';
import { FleetTable } from './FleetTable';
import { StoreButton } from './StoreButton';
import { StoredMenu } from './StoredMenu';
import { capacityOf, describeFleet } from './summaries';
import { useFleetImport } from './useFleetImport';

const LISTED = 6;

interface LineProps {
  index: number;
  generator: GeneratorInput;
  unit: PowerUnit;
  onEdit: () => void;
}

/** One of the first generators, or any that has a fault. */
function GeneratorLine({ index, generator, unit, onEdit }: LineProps): ReactNode {
  const name = generator.name || `Generator ${index + 1}`;
  const { id, error } = useFault(`generators.${index}`, name);
  if (index >= LISTED && !error) return null;
  const capacity = capacityOf(generator);
  return (
    <div>
      <Group justify="space-between" wrap="nowrap" gap="xs">
        <Anchor id={id} component="button" type="button" size="sm" truncate onClick={onEdit}>
          {name}
        </Anchor>
        <Text size="sm" c="dimmed" flex="none">
          {capacity === undefined ? (generator.max ? 'By step' : 'No limit') : formatQuantity(capacity, unit)}
        </Text>
      </Group>
      {error && <Input.Error>{error}</Input.Error>}
    </div>
  );
}

/** The `generators` of the enclosing `Form`: a summary, and a table to edit them in. */
export const FleetFields = memo(function FleetFields({ unit }: { unit: PowerUnit }): ReactNode {
  const [value, set] = useValue<GeneratorInput[] | { file: string }>('generators');
  const generators = Array.isArray(value) ? value : [];
  const { id, error } = useFault('generators', 'Fleet');
  const [editing, edit] = useState<number>();
  const [replaced, setReplaced] = useState<{ before: GeneratorInput[]; after: GeneratorInput[] }>();
  const fleets = useFleets();
  const { mutateAsync } = useStoreFleet();
  const replace = (after: GeneratorInput[]): void => {
    setReplaced({ before: generators, after });
    set(after);
  };
  const file = useFleetImport(unit, replace);
  const load = (stored: StoredFleet): void => {
    file.forget();
    replace(convertFleet(stored.generators, stored.unit, unit));
  };
  const undo = (): void => {
    file.forget();
    set(replaced?.before);
  };
  return (
    <Stack gap="xs">
      <Text size="sm" fw={500}>
        {describeFleet({ generators, unit })}
      </Text>
      <Stack gap={2}>
        {generators.map((generator, index) => (
          <GeneratorLine
            key={index}
            index={index}
            generator={generator}
            unit={unit}
            onEdit={() => edit(index)}
          />
        ))}
        {generators.length > LISTED && (
          <Text size="sm" c="dimmed">
            and {generators.length - LISTED} more
          </Text>
        )}
      </Stack>
      {error && (
        <Input.Error id={id} tabIndex={-1}>
          {error}
        </Input.Error>
      )}
      <Button variant="light" leftSection={<IconTable size={16} />} onClick={() => edit(0)}>
        Edit fleet
      </Button>
      <Group gap="xs">
        <StoredMenu label="Load fleet" query={fleets} describe={describeFleet} onPick={load} />
        <StoreButton
          noun="fleet"
          value={value}
          stored={fleets.data}
          onStore={(item) => mutateAsync({ ...item, unit, generators })}
        />
        {file.button}
        {replaced?.after === generators && (
          <Button size="xs" variant="subtle" onClick={undo}>
            Undo
          </Button>
        )}
      </Group>
      {file.outcome}
      <Modal opened={editing !== undefined} onClose={() => edit(undefined)} title="Fleet" size={1280}>
        <Stack>
          <FleetTable unit={unit} startAt={editing} />
          {/* A row that is still being typed has its own reminder. */}
          {generators.every(({ linearCost, marginalCost }) => linearCost !== undefined || marginalCost) && (
            <FormFaults />
          )}
          <Button ml="auto" onClick={() => edit(undefined)}>
            Done
          </Button>
        </Stack>
      </Modal>
    </Stack>
  );
});
