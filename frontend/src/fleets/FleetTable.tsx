import type { GeneratorInput, PowerUnit } from '@gridhull/contracts';
import { Button, Group, Input, Pagination, Stack, Table, Text } from '@mantine/core';
import { IconChevronDown, IconChevronUp, IconCopy, IconTrash } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { formatCount, per } from '../format';
import { unusedName, useFault, useValue } from '../forms';
import { AddButton } from '../tariffs/AddButton';
import { NumberCell, RowButton, TextCell } from './cells';
import { GeneratorDetails } from './GeneratorDetails';

const PAGE = 12;

interface RowProps {
  index: number;
  generator: GeneratorInput;
  unit: PowerUnit;
  isOpen: boolean;
  /** Just added, so its name is to be typed. */
  isNew: boolean;
  onToggle: () => void;
  onCopy: () => void;
  onRemove: () => void;
}

function GeneratorRow({
  index,
  generator,
  unit,
  isOpen,
  isNew,
  onToggle,
  onCopy,
  onRemove,
}: RowProps): ReactNode {
  const path = `generators.${index}`;
  const { marginalCost, outages } = generator;
  const name = generator.name || `generator ${index + 1}`;
  const { id, error } = useFault(path, name);
  const cell = (field: keyof GeneratorInput, label: string, placeholder?: string): ReactNode => {
    const isReplaced =
      marginalCost && (field === 'linearCost' || field === 'quadraticCost') && generator[field] === undefined;
    return (
      <Table.Td>
        <NumberCell
          path={`${path}.${field}`}
          label={`${label} of ${name}`}
          placeholder={isReplaced ? 'By points' : placeholder}
          disabled={isReplaced}
        />
      </Table.Td>
    );
  };
  const details = [
    marginalCost && formatCount(marginalCost.length, 'point'),
    outages?.length && formatCount(outages.length, 'outage'),
  ];
  return (
    <>
      <Table.Tr style={{ verticalAlign: 'top' }}>
        <Table.Td>
          <TextCell
            path={`${path}.name`}
            label={`Name of generator ${index + 1}`}
            autoFocus={isNew}
            onFocus={(event) => isNew && event.currentTarget.select()}
          />
        </Table.Td>
        {cell('min', 'Least output', '0')}
        {cell('max', 'Most output', 'No limit')}
        {cell('linearCost', 'Linear cost')}
        {cell('quadraticCost', 'Quadratic cost', '0')}
        {cell('fixedCost', 'Fixed cost', '0')}
        {cell('rampLimit', 'Ramp limit', 'No limit')}
        <Table.Td>
          <Button
            id={id}
            size="xs"
            variant="subtle"
            fullWidth
            justify="space-between"
            aria-label={`Cost points and outages of ${name}`}
            aria-expanded={isOpen}
            rightSection={isOpen ? <IconChevronUp size={14} /> : <IconChevronDown size={14} />}
            onClick={onToggle}
          >
            {details.filter(Boolean).join(', ') || 'None'}
          </Button>
          {error && <Input.Error>{error}</Input.Error>}
        </Table.Td>
        <Table.Td>
          <Group gap={0} wrap="nowrap">
            <RowButton icon={IconCopy} label={`Copy ${name}`} onClick={onCopy} />
            <RowButton icon={IconTrash} label={`Remove ${name}`} onClick={onRemove} />
          </Group>
        </Table.Td>
      </Table.Tr>
      {isOpen && (
        <Table.Tr bg="var(--mantine-color-default-hover)">
          <Table.Td colSpan={9}>
            <GeneratorDetails path={path} generator={generator} unit={unit} />
          </Table.Td>
        </Table.Tr>
      )}
    </>
  );
}

/** Edits the `generators` of the enclosing `Form`, starting on the page that holds the row `startAt`. */
export function FleetTable({ unit, startAt = 0 }: { unit: PowerUnit; startAt?: number }): ReactNode {
  const [generators = [], set] = useValue<GeneratorInput[]>('generators');
  const [currency] = useValue<string>('currency');
  const [shown, show] = useState(startAt);
  const [open, setOpen] = useState<number>();
  const [added, setAdded] = useState<number>();
  // Rows are made anew after a fresh start, so that the first one takes the focus.
  const [starts, setStarts] = useState(0);
  const [setAside, putAside] = useState<GeneratorInput[]>();
  const page = Math.floor(Math.max(0, Math.min(shown, generators.length - 1)) / PAGE);
  const splice = (index: number, removed: number, ...rows: GeneratorInput[]): void => {
    set(generators.toSpliced(index, removed, ...rows));
    setAdded(rows.length > 0 ? index : undefined);
    setOpen(undefined);
    show(index);
  };
  const startAfresh = (): void => {
    putAside(generators);
    setStarts(starts + 1);
    splice(0, generators.length, { name: 'Generator' });
  };
  // Once a second row is typed, going back would lose more than it brings.
  const canUndo = setAside !== undefined && generators.length <= 1;
  const undo = (): void => {
    set(setAside);
    putAside(undefined);
  };
  const headings = [
    ['Least output', unit],
    ['Most output', unit],
    ['Linear cost a', per(currency, `${unit}h`)],
    ['Quadratic cost b', per(currency, `${unit}²h`)],
    ['Fixed cost c', per(currency, 'h')],
    ['Ramp limit', `${unit}/h`],
  ];
  return (
    <Stack gap="xs">
      <Text size="sm" c="dimmed">
        At output v, a generator costs a·v + b·v² + c an hour. Only a is required: with b empty, it is the
        price of every {unit}h.
      </Text>
      <Table.ScrollContainer minWidth={1000} type="native">
        <Table layout="fixed" horizontalSpacing={4} verticalSpacing={4} aria-label="Generators">
          <Table.Thead style={{ verticalAlign: 'top' }}>
            <Table.Tr>
              <Table.Th w="17%">Name</Table.Th>
              {headings.map(([heading, measure]) => (
                <Table.Th key={heading}>
                  {heading}
                  <Text size="xs" c="dimmed">
                    {measure}
                  </Text>
                </Table.Th>
              ))}
              <Table.Th w={170}>Cost points, outages</Table.Th>
              <Table.Td w={68} />
            </Table.Tr>
          </Table.Thead>
          <Table.Tbody>
            {generators.map(
              (generator, index) =>
                Math.floor(index / PAGE) === page && (
                  <GeneratorRow
                    key={`${starts} ${index}`}
                    index={index}
                    generator={generator}
                    unit={unit}
                    isOpen={open === index}
                    isNew={added === index}
                    onToggle={() => setOpen(open === index ? undefined : index)}
                    onCopy={() =>
                      splice(index + 1, 0, { ...generator, name: unusedName(generator.name, generators) })
                    }
                    onRemove={() => splice(index, 1)}
                  />
                ),
            )}
          </Table.Tbody>
        </Table>
      </Table.ScrollContainer>
      <Group justify="space-between">
        <Group gap="xs">
          <AddButton
            onClick={() => splice(generators.length, 0, { name: unusedName('Generator', generators) })}
          >
            Add a generator
          </AddButton>
          <Button size="xs" variant="subtle" onClick={canUndo ? undo : startAfresh}>
            {canUndo ? 'Bring the old fleet back' : 'Start an empty fleet'}
          </Button>
        </Group>
        <Pagination
          size="sm"
          hideWithOnePage
          total={Math.ceil(generators.length / PAGE)}
          value={page + 1}
          onChange={(next) => show((next - 1) * PAGE)}
          getControlProps={(control) => ({ 'aria-label': `${control} page` })}
        />
      </Group>
    </Stack>
  );
}
