import type { TariffInput } from '@gridhull/contracts';
import { Button, Input } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { useTariffs } from '../api';
import { FormSection, unusedName, useFault, useValue } from '../forms';
import { StoredTariffMenu } from '../home/StoredTariffMenu';
import { TariffEntry } from '../home/TariffEntry';
import { ImportNotes } from '../tariffs/ImportNotes';
import { FLAT_TARIFF, withTariff } from './comparison-draft';

interface TariffsSectionProps {
  /** Is told the place of a tariff that was removed. */
  onRemove?: (index: number) => void;
  children?: ReactNode;
}

export function TariffsSection({ onRemove, children }: TariffsSectionProps): ReactNode {
  const [tariffs = [], setTariffs] = useValue<TariffInput[]>('tariffs');
  const { id, error } = useFault('tariffs', 'Tariffs');
  const [open, setOpen] = useState<number>();
  const { data: stored = [] } = useTariffs();
  const addNew = (): void => {
    const name = unusedName(
      'Tariff',
      tariffs.map(({ name = '' }) => ({ name })),
    );
    setTariffs([...tariffs, { ...FLAT_TARIFF, name, currency: (tariffs.at(0) ?? FLAT_TARIFF).currency }]);
    setOpen(tariffs.length);
  };
  const remove = (index: number): void => {
    setTariffs(tariffs.toSpliced(index, 1));
    setOpen(undefined);
    onRemove?.(index);
  };
  return (
    <FormSection
      title="Tariffs"
      action={
        <StoredTariffMenu
          label="Add a stored tariff"
          onPick={(tariff) => setTariffs(withTariff(tariffs, tariff))}
        />
      }
    >
      {tariffs.map(({ name }, index) => (
        <div key={index}>
          <TariffEntry
            path={`tariffs.${index}`}
            title={`Tariff ${index + 1}`}
            open={open === index}
            onToggle={() => setOpen(open === index ? undefined : index)}
            onRemove={() => remove(index)}
          />
          <ImportNotes size="xs" warnings={stored.find((item) => item.name === name)?.warnings ?? []} />
        </div>
      ))}
      {error && (
        <Input.Error id={id} tabIndex={-1}>
          {tariffs.length === 0 ? 'Add a tariff to compare' : error}
        </Input.Error>
      )}
      <Button variant="default" leftSection={<IconPlus size={16} />} onClick={addNew}>
        Add a new tariff
      </Button>
      {children}
    </FormSection>
  );
}
