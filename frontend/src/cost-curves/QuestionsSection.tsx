import type { TariffInput } from '@gridhull/contracts';
import { Button, Group } from '@mantine/core';
import { memo, type ReactNode, useState } from 'react';
import { FormSection, NumberField, useValue } from '../forms';
import { StoredTariffMenu } from '../home/StoredTariffMenu';
import { TariffEntry } from '../home/TariffEntry';

/** What a curve can answer: where a rival costs the same, and from where the peak keeps a limit. */
export const QuestionsSection = memo(function QuestionsSection(): ReactNode {
  const [rival, setRival] = useValue<TariffInput>('breakEven');
  const [tariff] = useValue<TariffInput>('tariff');
  const [open, setOpen] = useState(false);
  const addFlat = (): void => {
    setRival({
      name: 'Flat',
      currency: tariff?.currency,
      price: tariff?.price ?? 0,
      exportPrice: tariff?.exportPrice,
    });
    setOpen(true);
  };
  return (
    <FormSection title="Break-even and peak">
      {rival && (
        <TariffEntry
          path="breakEven"
          title="Rival"
          open={open}
          onToggle={() => setOpen(!open)}
          onRemove={() => setRival(undefined)}
        />
      )}
      <Group gap={4}>
        <StoredTariffMenu label="Pick a stored rival" onPick={setRival} />
        {!rival && (
          <Button size="compact-sm" variant="subtle" onClick={addFlat}>
            New rival
          </Button>
        )}
      </Group>
      <NumberField path="peakLimit" label="Limit on the peak import" unit="kW" placeholder="None" />
    </FormSection>
  );
});
