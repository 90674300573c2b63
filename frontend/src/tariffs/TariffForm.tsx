import { Button, Card, Grid, Stack } from '@mantine/core';
import { type ReactNode, useState, useSyncExternalStore } from 'react';
import { Link, useNavigate } from 'react-router';
import { type NewTariff, useCreateTariff, useUpdateTariff } from '../api';
import { faultsOf, Form, FormFaults, FormSection, TextField } from '../forms';
import { Page } from '../shell/Page';
import { DayPrices } from './DayPrices';
import { ImportNotes } from './ImportNotes';
import { PriceMap } from './PriceMap';
import { tariffDrafts } from './tariff-drafts';
import { TariffEditor } from './TariffEditor';

const LIST = '/tariffs';

/** Edits the stored tariff `id`, or a new one. */
export function TariffForm({
  id,
  draftKey,
  initial,
  warnings = [],
}: {
  id?: string;
  draftKey: string;
  initial: NewTariff;
  /** Of its import. */
  warnings?: string[];
}): ReactNode {
  const [store] = useState(() => tariffDrafts(draftKey));
  const { draft: edited, volatile } = useSyncExternalStore(store.subscribe, store.read);
  const draft = edited ?? initial;
  const navigate = useNavigate();
  const [create, update] = [useCreateTariff(), useUpdateTariff()];
  const { isPending, error, reset } = id ? update : create;
  const edit = (next: NewTariff | undefined): void => {
    store.edit(next);
    if (error) reset();
  };
  const save = (): void => {
    // An emptied name must be refused, where a missing one would be left as it was.
    const fields = { ...draft, name: draft.name ?? '' };
    const onSuccess = (): void => {
      store.edit(undefined);
      void navigate(LIST);
    };
    if (id) update.mutate({ id, ...fields }, { onSuccess });
    else create.mutate(fields, { onSuccess });
  };
  return (
    <Page
      title={id ? 'Edit tariff' : 'New tariff'}
      description={
        edited
          ? `Not saved yet. Your edits are kept ${volatile ? 'until you reload or close this tab' : 'in this browser if you leave'}.`
          : id
            ? 'Saved studies keep the prices that they ran on.'
            : 'Replace these prices with your own.'
      }
      actions={
        <>
          {edited && (
            <Button variant="subtle" onClick={() => edit(undefined)}>
              Discard edits
            </Button>
          )}
          <Button component={Link} to={LIST} variant="default">
            Back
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
              <ImportNotes warnings={warnings} />
              <TariffEditor />
            </FormSection>
          </Grid.Col>
          <Grid.Col span={{ base: 12, md: 7, lg: 8 }}>
            <Stack pos="sticky" top={72} mah={{ md: 'calc(100vh - 84px)' }} style={{ overflowY: 'auto' }}>
              <Card flex="none">
                <PriceMap tariff={draft.tariff} />
              </Card>
              <Card flex="none">
                <DayPrices tariff={draft.tariff} />
              </Card>
            </Stack>
          </Grid.Col>
        </Grid>
      </Form>
    </Page>
  );
}
