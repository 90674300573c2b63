import type { GeneratorInput, PowerUnit, StudyWindow } from '@gridhull/contracts';
import { Box, Group, Input, SimpleGrid, Stack, Text } from '@mantine/core';
import { IconTrash } from '@tabler/icons-react';
import { Fragment, type ReactNode } from 'react';
import { per } from '../format';
import { useFault, useValue } from '../forms';
import { AddButton } from '../tariffs/AddButton';
import { NumberCell, RowButton, TextCell } from './cells';
import { capacityOf } from './summaries';

interface DetailProps {
  path: string;
  generator: GeneratorInput;
  unit: PowerUnit;
}

function Entries({ headings, children }: { headings: string[]; children: ReactNode[] }): ReactNode {
  if (children.length === 0) return null;
  return (
    <Box display="grid" style={{ gridTemplateColumns: `repeat(${headings.length}, 1fr) auto`, gap: 6 }}>
      {[...headings, ''].map((heading) => (
        <Text key={heading} size="xs" fw={500}>
          {heading}
        </Text>
      ))}
      {children}
    </Box>
  );
}

function CostPoints({ path, generator, unit }: DetailProps): ReactNode {
  const [, set] = useValue<GeneratorInput>(path);
  const [currency] = useValue<string>('currency');
  const { id, error } = useFault(`${path}.marginalCost`, `Marginal cost of ${generator.name}`);
  const { marginalCost: points = [], linearCost = 0, quadraticCost = 0, ...rest } = generator;
  // The first two points draw the line that the coefficients did: a + 2·b·v.
  const top = capacityOf(generator) ?? 100;
  const line = [0, top].map((output) => ({
    output,
    cost: Number((linearCost + 2 * quadraticCost * output).toPrecision(12)),
  }));
  const add = (): void =>
    set({ ...rest, marginalCost: points.length > 0 ? [...points, ...points.slice(-1)] : line });
  const remove = (index: number): void =>
    set(
      points.length > 1
        ? { ...rest, marginalCost: points.toSpliced(index, 1) }
        : { ...rest, linearCost: points[0].cost },
    );
  return (
    <Stack gap={6}>
      <Text size="sm" fw={600}>
        Piecewise linear marginal cost
      </Text>
      <Text size="xs" c="dimmed">
        Straight between the points and level beyond them. Repeat an output for a step.
      </Text>
      <Entries headings={[`Output (${unit})`, `Cost (${per(currency, `${unit}h`)})`]}>
        {points.map((_, index) => (
          <Fragment key={index}>
            <NumberCell
              path={`${path}.marginalCost.${index}.output`}
              label={`Output of point ${index + 1}`}
            />
            <NumberCell path={`${path}.marginalCost.${index}.cost`} label={`Cost of point ${index + 1}`} />
            <RowButton icon={IconTrash} label={`Remove point ${index + 1}`} onClick={() => remove(index)} />
          </Fragment>
        ))}
      </Entries>
      {error && (
        <Input.Error id={id} tabIndex={-1}>
          {error}
        </Input.Error>
      )}
      <Group>
        <AddButton onClick={add}>{points.length > 0 ? 'Add a point' : 'Give the cost as points'}</AddButton>
      </Group>
    </Stack>
  );
}

function Outages({ path, generator: { name, outages = [] }, unit }: DetailProps): ReactNode {
  const [, set] = useValue<GeneratorInput['outages']>(`${path}.outages`);
  const [window] = useValue<Partial<StudyWindow>>('window');
  const { id, error } = useFault(`${path}.outages`, `Outages of ${name}`);
  const add = (): void => {
    const day = (window?.start ?? new Date().toISOString()).slice(0, 10);
    set([...outages, { from: `${day}T08:00`, to: `${day}T16:00` }]);
  };
  return (
    <Stack gap={6}>
      <Text size="sm" fw={600}>
        Outages and deratings
      </Text>
      <Text size="xs" c="dimmed">
        In the study's local time. A most output above 0 is a derating.
      </Text>
      <Entries headings={['From', 'Until', `Most output (${unit})`]}>
        {outages.map((_, index) => (
          <Fragment key={index}>
            <TextCell
              path={`${path}.outages.${index}.from`}
              label={`Start of outage ${index + 1}`}
              type="datetime-local"
            />
            <TextCell
              path={`${path}.outages.${index}.to`}
              label={`End of outage ${index + 1}`}
              type="datetime-local"
            />
            <NumberCell
              path={`${path}.outages.${index}.max`}
              label={`Most output in outage ${index + 1}`}
              placeholder="0"
            />
            <RowButton
              icon={IconTrash}
              label={`Remove outage ${index + 1}`}
              onClick={() => set(outages.length > 1 ? outages.toSpliced(index, 1) : undefined)}
            />
          </Fragment>
        ))}
      </Entries>
      {error && (
        <Input.Error id={id} tabIndex={-1}>
          {error}
        </Input.Error>
      )}
      <Group>
        <AddButton onClick={add}>Add an outage</AddButton>
      </Group>
    </Stack>
  );
}

export function GeneratorDetails(props: DetailProps): ReactNode {
  return (
    <SimpleGrid cols={2} spacing="xl" p="sm">
      <CostPoints {...props} />
      <Outages {...props} />
    </SimpleGrid>
  );
}
