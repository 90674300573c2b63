import type { StoredTariff, TariffInput } from '@gridhull/contracts';
import { Button, Card, Grid, Menu, Stack } from '@mantine/core';
import { IconCopy, IconPlus, IconReceipt2 } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { Link, useNavigate, useSearchParams } from 'react-router';
import { type NewTariff, useCreateTariff, useTariffs, useUpdateTariff } from '../api';
import { formatCount, formatNumber, formatRange, per } from '../format';
import { faultsOf, Form, FormFaults, FormSection, TextField, unusedName } from '../forms';
import { ItemCard } from '../saved/ItemCard';
import { Page } from '../shell/Page';
import { LoadExamplesButton } from '../start/LoadExamplesButton';
import { EmptyState, Loaded } from '../states';
import { DayPrices } from './DayPrices';
import { STARTER_TARIFF } from './starter-tariff';
import { TariffEditor } from './TariffEditor';

const LIST = '/tariffs';

function describe({ price, periods = [], levelSlope, currency }: TariffInput): string {
  const range = (base: number): string => {
    const prices = [base, ...periods.map((period) => period.price)];
    return `${formatRange(Math.min(...prices), Math.max(...prices))} ${per(currency, 'kWh')}`;
  };
  const facts = [
    typeof price === 'number' ? range(price) : 'A price for each step',
    periods.length > 0 && formatCount(periods.length, 'period'),
    levelSlope && `k = ${formatNumber(levelSlope)}`,
  ];
  return facts.filter(Boolean).join(' · ');
}

/** Edits the stored tariff `id`, or a new one. */
function TariffForm({ id, initial }: { id?: string; initial: NewTariff }): ReactNode {
  const [draft, setDraft] = useState(initial);
  const navigate = useNavigate();
  const [create, update] = [useCreateTariff(), useUpdateTariff()];
  const { isPending, error, reset } = id ? update : create;
  const edit = (next: NewTariff): void => {
    setDraft(next);
    if (error) reset();
  };
  const save = (): void => {
    // An emptied name must be refused, where a missing one would be left as it was.
    const fields = { ...draft, name: draft.name ?? '' };
    const onSuccess = (): void => void navigate(LIST);
    if (id) update.mutate({ id, ...fields }, { onSuccess });
    else create.mutate(fields, { onSuccess });
  };
  return (
    <Page
      title={id ? 'Edit tariff' : 'New tariff'}
      description={
        id ? 'Saved studies keep the prices that they ran on.' : 'Replace these prices with your own.'
      }
      actions={
        <>
          <Button component={Link} to={LIST} variant="default">
            Cancel
          </Button>
          <Button loading={isPending} onClick={save}>
            Save tariff
          </Button>
        </>
      }
    >
      <Form value={draft} onChange={edit} faults={faultsOf(error)}>
        <FormFaults title="The tariff was not saved" />
        <Grid>
          <Grid.Col span={{ base: 12, md: 5, lg: 4 }}>
            <FormSection title="Tariff">
              <TextField path="name" label="Name" />
              <TariffEditor />
            </FormSection>
          </Grid.Col>
          <Grid.Col span={{ base: 12, md: 7, lg: 8 }}>
            <Card pos="sticky" top={72}>
              <DayPrices tariff={draft.tariff} />
            </Card>
          </Grid.Col>
        </Grid>
      </Form>
    </Page>
  );
}

function TariffList({ tariffs }: { tariffs: StoredTariff[] }): ReactNode {
  const add = (
    <Button component={Link} to="?new" leftSection={<IconPlus size={18} />}>
      New tariff
    </Button>
  );
  return (
    <Page
      title="Tariffs"
      description="Prices by time of day, weekday and month, or from a price forecast."
      actions={tariffs.length > 0 && add}
    >
      {tariffs.length === 0 && (
        <EmptyState
          icon={IconReceipt2}
          title="No tariffs yet"
          description="Enter a tariff once, and pick it in any study of a home."
        >
          {add}
          <LoadExamplesButton variant="default" />
        </EmptyState>
      )}
      <Stack gap="xs">
        {tariffs.map((stored) => (
          <ItemCard
            key={stored.id}
            collection="tariffs"
            item={stored}
            icon={IconReceipt2}
            details={describe(stored.tariff)}
            actions={
              <Button component={Link} to={`?edit=${stored.id}`} size="xs" variant="light">
                Edit
              </Button>
            }
            menu={
              <Menu.Item component={Link} to={`?new=${stored.id}`} leftSection={<IconCopy size={16} />}>
                Make a copy
              </Menu.Item>
            }
          />
        ))}
      </Stack>
    </Page>
  );
}

/** `?edit=ID` edits a tariff, `?new` starts one, and `?new=ID` starts one from a copy. */
export default function TariffsPage(): ReactNode {
  const [search] = useSearchParams();
  const show = (tariffs: StoredTariff[]): ReactNode => {
    const [edited, copied] = ['edit', 'new'].map((key) => tariffs.find(({ id }) => id === search.get(key)));
    if (edited)
      return (
        <TariffForm key={edited.id} id={edited.id} initial={{ name: edited.name, tariff: edited.tariff }} />
      );
    if (!search.has('new')) return <TariffList tariffs={tariffs} />;
    const name = copied ? `${copied.name} (copy)` : unusedName('Tariff', tariffs);
    return <TariffForm initial={{ name, tariff: copied?.tariff ?? STARTER_TARIFF }} />;
  };
  return <Loaded query={useTariffs()}>{show}</Loaded>;
}
