import type { ForecastSummary } from '@gridhull/contracts';
import { Button, Checkbox, Group, Modal, Stack, Text } from '@mantine/core';
import { useMediaQuery } from '@mantine/hooks';
import { type ReactNode, useMemo, useState } from 'react';
import { formatCount, formatFixed, formatSpan } from '../format';
import { PagedList } from '../saved/PagedList';
import type { ListedHome } from '../studies/drafts';
import { byName, homeOf, loadIdOf, pvFinder } from './homes';

interface HomePickerProps {
  forecasts: ForecastSummary[];
  homes: ListedHome[];
  onPick: (homes: ListedHome[]) => void;
  onClose: () => void;
}

export function HomePicker({ forecasts, homes, onPick, onClose }: HomePickerProps): ReactNode {
  const isPhone = useMediaQuery('(max-width: 36em)');
  const loads = useMemo(
    () => forecasts.filter(({ kind }) => kind === 'load').sort((a, b) => byName(a.name, b.name)),
    [forecasts],
  );
  const pvOf = useMemo(() => pvFinder(forecasts), [forecasts]);
  const present = useMemo(() => new Map(homes.map((home) => [loadIdOf(home), home])), [homes]);
  const inline = homes.filter((home) => !loadIdOf(home));
  const [ticked, setTicked] = useState(
    () => new Set(loads.map(({ id }) => id).filter((id) => present.has(id))),
  );
  const [keepsInline, setKeepsInline] = useState(false);

  const tick = (some: ForecastSummary[], on: boolean): void => {
    const next = new Set(ticked);
    for (const { id } of some) next[on ? 'add' : 'delete'](id);
    setTicked(next);
  };
  const picked = [
    ...(keepsInline ? inline : []),
    ...loads
      .filter(({ id }) => ticked.has(id))
      .map((load) => present.get(load.id) ?? homeOf(load.name, load, pvOf(load))),
  ];
  const describe = (load: ForecastSummary): string =>
    [
      formatSpan({ ...load, timeZone: load.timeZone ?? 'UTC' }, 0, load.steps).replaceAll(' 00:00', ''),
      (present.get(load.id)?.pv ?? pvOf(load)) && 'with PV',
      load.missing > 0 && `${formatCount(load.missing, 'step')} missing`,
    ]
      .filter(Boolean)
      .join(' · ');
  const tickAll = (matching: ForecastSummary[]): ReactNode => {
    const count = matching.filter(({ id }) => ticked.has(id)).length;
    return (
      <Checkbox
        label={`Select all ${formatFixed(matching.length, 0)}`}
        checked={count > 0 && count === matching.length}
        indeterminate={count > 0 && count < matching.length}
        onChange={() => tick(matching, count < matching.length)}
      />
    );
  };
  return (
    <Modal opened onClose={onClose} title="Homes from stored forecasts" size="lg" fullScreen={isPhone}>
      <Stack>
        {loads.length === 0 && (
          <Text size="sm">No load is stored yet. Drop files on the page to add some.</Text>
        )}
        <PagedList noun="load" items={loads} pageSize={10} actions={tickAll}>
          {(load) => (
            <Checkbox
              key={load.id}
              label={load.name}
              description={describe(load)}
              styles={{ description: { marginTop: 0 }, label: { overflowWrap: 'anywhere' } }}
              checked={ticked.has(load.id)}
              onChange={(event) => tick([load], event.currentTarget.checked)}
            />
          )}
        </PagedList>
        {inline.length > 0 && (
          <Checkbox
            label={`Keep the ${formatCount(inline.length, 'home')} with numbers in the study too`}
            checked={keepsInline}
            onChange={(event) => setKeepsInline(event.currentTarget.checked)}
          />
        )}
        <Group justify="flex-end" gap="xs">
          <Button variant="default" onClick={onClose}>
            Cancel
          </Button>
          <Button disabled={picked.length === 0} onClick={() => onPick(picked)}>
            Use {formatCount(picked.length, 'home')}
          </Button>
        </Group>
      </Stack>
    </Modal>
  );
}
