import type { TariffInput } from '@gridhull/contracts';
import { Button, FileButton, Group, Input, Paper, Select, Text } from '@mantine/core';
import { IconListCheck, IconUpload } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { useForecasts } from '../api';
import { BatterySection } from '../compare/ComparisonInputs';
import { TariffsSection } from '../compare/TariffsSection';
import { useDroppedFiles } from '../forecasts/use-dropped-files';
import { formatCount, formatFixed } from '../format';
import { FormSection, useFault, useValue } from '../forms';
import { yearIn } from '../forms/window-fit';
import { ConnectionSection } from '../home/HomeInputs';
import { type PortfolioDraft, portfolioDrafts } from '../studies/drafts';
import { WindowSection } from '../studies/WindowSection';
import { HomePicker } from './HomePicker';
import { loadIdOf, typicalLoad, withHomes } from './homes';

const NAMED_HOMES = 3;

interface InputsProps {
  draft: PortfolioDraft;
  onFiles: (files: File[]) => void;
}

function HomesSection({ draft, onFiles }: InputsProps): ReactNode {
  const { homes } = draft;
  const { data: forecasts } = useForecasts();
  const { id, error } = useFault('homes', 'Homes');
  const [isPicking, setPicking] = useState(false);
  const isOver = useDroppedFiles(onFiles);
  const stored = new Set(forecasts?.map((forecast) => forecast.id));
  const lost = homes.map(loadIdOf).filter((load) => forecasts && load && !stored.has(load)).length;
  const withPv = homes.filter(({ pv }) => pv !== undefined).length;
  const clear = (
    <Button size="compact-sm" variant="subtle" onClick={() => portfolioDrafts.edit({ ...draft, homes: [] })}>
      Remove all
    </Button>
  );
  return (
    <FormSection title="Homes" action={homes.length > 0 && clear}>
      {homes.length > 0 && (
        <Text size="sm" style={{ overflowWrap: 'anywhere' }}>
          <b>
            {formatCount(homes.length, 'home')}
            {withPv > 0 && `, ${formatFixed(withPv, 0)} with PV`}
          </b>
          :{' '}
          {homes
            .slice(0, NAMED_HOMES)
            .map(({ name }) => name)
            .join('; ')}
          {homes.length > NAMED_HOMES && '; …'}
        </Text>
      )}
      {lost > 0 && (
        <Input.Error>
          The load of {formatCount(lost, 'home')} is no longer stored; choose the homes again
        </Input.Error>
      )}
      <Paper
        p="sm"
        bd={`2px dashed var(${isOver ? '--mantine-primary-color-filled' : '--mantine-color-default-border'})`}
        bg={isOver ? 'var(--mantine-primary-color-light)' : undefined}
      >
        <Text size="sm" c="dimmed" mb="xs">
          Drop one file with a home in each column, or many files with a home in each.
        </Text>
        <Group gap="xs">
          <FileButton multiple onChange={onFiles} inputProps={{ 'aria-label': 'Files of homes' }}>
            {(props) => (
              <Button {...props} size="xs" variant="light" leftSection={<IconUpload size={16} />}>
                Choose files
              </Button>
            )}
          </FileButton>
          <Button
            size="xs"
            variant="light"
            leftSection={<IconListCheck size={16} />}
            disabled={!forecasts}
            onClick={() => setPicking(true)}
          >
            Stored forecasts
          </Button>
        </Group>
      </Paper>
      {error && (
        <Input.Error id={id} tabIndex={-1}>
          {error}
        </Input.Error>
      )}
      {isPicking && forecasts && (
        <HomePicker
          forecasts={forecasts}
          homes={homes}
          onClose={() => setPicking(false)}
          onPick={(picked) => {
            portfolioDrafts.edit(withHomes(draft, picked, forecasts));
            setPicking(false);
          }}
        />
      )}
    </FormSection>
  );
}

function PortfolioTariffs(): ReactNode {
  const [tariffs = []] = useValue<TariffInput[]>('tariffs');
  const [present = 0, setPresent] = useValue<number>('present');
  const fault = useFault('present', 'Present tariff');
  return (
    <TariffsSection
      onRemove={(index) => setPresent(index === present ? 0 : present - Number(index < present))}
    >
      <Select
        {...fault}
        label="Present tariff"
        description="Gains and losses are counted against it."
        data={tariffs.map(({ name }, index) => ({
          value: String(index),
          label: name ?? `Tariff ${index + 1}`,
        }))}
        value={String(present)}
        onChange={(index) => setPresent(Number(index))}
        allowDeselect={false}
      />
    </TariffsSection>
  );
}

export function PortfolioInputs({ draft, onFiles }: InputsProps): ReactNode {
  const load = typicalLoad(draft.homes, useForecasts().data ?? []);
  const fit = load && (
    <Button
      size="compact-sm"
      variant="subtle"
      onClick={() => portfolioDrafts.edit({ ...draft, window: yearIn(load, draft.window.timeZone) })}
    >
      Use the homes&rsquo; latest year
    </Button>
  );
  return (
    <>
      <HomesSection draft={draft} onFiles={onFiles} />
      <PortfolioTariffs />
      <WindowSection action={fit ?? false} />
      <BatterySection />
      <ConnectionSection />
    </>
  );
}
