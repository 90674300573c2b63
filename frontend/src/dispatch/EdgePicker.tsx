import type { DispatchResult, HullEdge } from '@gridhull/contracts';
import { Button, Group, Loader, Select } from '@mantine/core';
import { type ReactNode, useMemo, useState } from 'react';
import { type HullBand, isEdgeOf } from './dispatch-charts';
import { shortStepName } from './readiness';

interface EdgePickerProps {
  result: DispatchResult;
  bands: HullBand[];
  explained?: HullEdge;
  busy: boolean;
  explain: (edge: HullEdge) => void;
}

/** Names an edge without a pointer. It starts from the edge that is explained. */
export function EdgePicker({ result, bands, explained, busy, explain }: EdgePickerProps): ReactNode {
  const [typed, setTyped] = useState<{ over?: HullEdge; edge: HullEdge }>();
  const widest: HullEdge = {
    quantity: 'generation',
    generator: 0,
    edge: 'upper',
    step: result.widestBand?.step ?? 0,
  };
  const shown = typed && typed.over === explained ? typed.edge : (explained ?? widest);
  const { quantity, generator, edge, step } = shown;
  const set = (change: Partial<HullEdge>): void =>
    setTyped({ over: explained, edge: { ...shown, ...change } });
  const times = useMemo(
    () => result.schedule.demand.map((_, at) => ({ value: String(at), label: shortStepName(result, at) })),
    [result],
  );
  const choices = [...bands, { quantity: 'cost' as const, generator: 0, title: 'Cost' }];
  return (
    <Group gap="xs" align="flex-end">
      <Select
        label="Band"
        flex="2 1 150px"
        searchable
        allowDeselect={false}
        data={choices.map(({ title }, index) => ({ value: String(index), label: title }))}
        value={String(quantity === 'cost' ? bands.length : bands.findIndex((band) => isEdgeOf(band, shown)))}
        onChange={(index) =>
          set({ quantity: choices[Number(index)].quantity, generator: choices[Number(index)].generator })
        }
      />
      <Select
        label="Edge"
        flex="1 1 90px"
        allowDeselect={false}
        data={[
          { value: 'upper', label: 'Upper' },
          { value: 'lower', label: 'Lower' },
        ]}
        value={edge}
        onChange={(side) => set({ edge: side === 'lower' ? 'lower' : 'upper' })}
      />
      <Select
        label="At"
        flex="1 1 150px"
        searchable
        limit={200}
        allowDeselect={false}
        disabled={quantity === 'cost'}
        data={times}
        value={String(step)}
        onChange={(at) => set({ step: Number(at) })}
      />
      <Button
        variant="default"
        aria-busy={busy}
        rightSection={busy && <Loader size="xs" />}
        onClick={() => explain({ quantity, generator, edge, step })}
      >
        Show the cause
      </Button>
    </Group>
  );
}
