import { type DispatchStudy, LIMITS } from '@gridhull/contracts';
import { convertBattery } from '@gridhull/dispatch';
import { Card, MultiSelect, SimpleGrid, Stack, Switch, TagsInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useBatteries } from '../api';
import { FieldGrid, NumberField, useFault, useValue } from '../forms';

const SIZES = [0, 0.5, 1, 2, 4, 8];

type Variants = DispatchStudy['variants'];

function StoredVariants(): ReactNode {
  const [variants, setVariants] = useValue<Variants>('variants');
  const [unit = 'MW'] = useValue<DispatchStudy['unit']>('unit');
  const { data = [] } = useBatteries();
  const chosen = Array.isArray(variants) ? variants : [];
  const offered: typeof chosen = [
    { name: 'As in the inputs' },
    ...data.map((stored) => ({
      name: stored.name,
      battery: convertBattery(stored.battery, stored.unit, unit),
    })),
  ];
  const known = new Map([...offered, ...chosen].map((variant) => [variant.name, variant]));
  return (
    <MultiSelect
      {...useFault('variants', 'Batteries')}
      label="Batteries"
      placeholder={chosen.length > 0 ? undefined : 'As it is, no wear, ideal'}
      description="Or pick stored ones"
      inputWrapperOrder={['label', 'input', 'description', 'error']}
      maxValues={LIMITS.variants}
      data={[...known.keys()]}
      value={chosen.map(({ name }) => name)}
      onChange={(names) =>
        setVariants(names.length > 0 ? names.flatMap((name) => known.get(name) ?? []) : 'paper')
      }
    />
  );
}

function SizeFactors(): ReactNode {
  const [sizes = [], setSizes] = useValue<(number | string)[]>('batterySizes');
  // Text that is no number stays, so that the study's refusal names it.
  const read = (text: string): number | string => (Number.isFinite(Number(text)) ? Number(text) : text);
  return (
    <TagsInput
      {...useFault('batterySizes', 'Sizes')}
      label="Sizes, as multiples of this battery"
      splitChars={[' ']}
      value={sizes.map(String)}
      onChange={(texts) => setSizes(texts.length > 0 ? texts.map(read) : undefined)}
    />
  );
}

interface ExperimentProps {
  path: 'variants' | 'sampling' | 'batterySizes';
  label: string;
  first: DispatchStudy[ExperimentProps['path']];
  children: ReactNode;
}

function Experiment({ path, label, first, children }: ExperimentProps): ReactNode {
  const [value, set] = useValue<unknown>(path);
  const [battery] = useValue('battery');
  const isOn = value !== undefined;
  const lacksBattery = path !== 'sampling' && !battery && !isOn;
  return (
    <Stack gap="xs">
      <Switch
        label={label}
        description={lacksBattery ? 'Needs a battery' : undefined}
        disabled={lacksBattery}
        checked={isOn}
        onChange={() => set(isOn ? undefined : first)}
      />
      {isOn && children}
    </Stack>
  );
}

export function ExperimentFields(): ReactNode {
  return (
    <Card>
      <SimpleGrid type="container" cols={{ base: 1, '620px': 3 }}>
        <Experiment path="variants" label="Compare batteries" first="paper">
          <StoredVariants />
        </Experiment>
        <Experiment path="sampling" label="Sample forecasts" first={{ count: 10_000, seed: 1 }}>
          <FieldGrid>
            <NumberField path="sampling.count" label="Forecasts" placeholder="10000" />
            <NumberField path="sampling.seed" label="Seed" placeholder="1" />
          </FieldGrid>
        </Experiment>
        <Experiment path="batterySizes" label="Vary the battery's size" first={SIZES}>
          <SizeFactors />
        </Experiment>
      </SimpleGrid>
    </Card>
  );
}
