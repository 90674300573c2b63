import {
  type Fault,
  type ForecastKind,
  type ForecastSummary,
  kindsOfUnit,
  LIMITS,
  likelyKind,
  type ReadOptions,
} from '@gridhull/contracts';
import { Alert, Button, Grid, SegmentedControl, Stack, TextInput } from '@mantine/core';
import { IconCheck } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { useCreateForecast } from '../api';
import { faultsOf, Form, FormSection } from '../forms';
import { Page } from '../shell/Page';
import { ErrorState, LoadingState } from '../states';
import { KINDS } from './kinds';
import { Question, QUESTIONS } from './Question';
import { ReadingPreview } from './ReadingPreview';
import { ReadOptionFields } from './ReadOptionFields';
import { usePreview } from './use-preview';

const SITE_ZONE: Fault = {
  field: 'timeZone',
  message:
    "The file's times have offsets, so they are read right either way. With a zone, plots and studies use the site's own days in place of UTC.",
};

/** A series is stored in kW, so a name that ends in `(Wh)` would mislead. */
const withoutUnit = (column: string): string => column.replace(/\s+[([][^()[\]]*Wh?[)\]]$/i, '');

interface UploadReviewProps {
  file: File;
  /** Gets the forecast that was stored last, if any. */
  onClose: (stored?: ForecastSummary) => void;
}

/** Shows how a file is read, asks what it leaves open, and stores one column after another. */
export function UploadReview({ file, onClose }: UploadReviewProps): ReactNode {
  const [options, setOptions] = useState<ReadOptions>({});
  const [labels, setLabels] = useState<{ name?: string; kind?: ForecastKind }>({});
  const [stored, setStored] = useState<{ forecast: ForecastSummary; column: string }[]>([]);
  const { reading, error, columns, isCurrent, options: answered } = usePreview(file, options);
  const create = useCreateForecast();

  const kinds = kindsOfUnit(reading?.unit ?? 'kW');
  const kind = kinds.find((other) => other === labels.kind) ?? (reading ? likelyKind(reading) : kinds[0]);
  const stem = file.name.replace(/\.[^.]*$/, '');
  const name =
    labels.name ??
    (reading && columns.length > 1 ? `${withoutUnit(reading.column)}, ${stem}` : stem).slice(
      0,
      LIMITS.nameLength,
    );
  const timeZone = answered?.timeZone ?? reading?.timeZone;

  const optionFaults = faultsOf(error).filter(({ field = '' }) => QUESTIONS[field]);
  const wasAnswered = ({ field }: Fault): boolean => answered?.[field as keyof ReadOptions] !== undefined;
  const questions = optionFaults.filter((fault) => !wasAnswered(fault));
  const otherColumns = columns.filter(
    (column) => column !== reading?.column && !stored.some((done) => done.column === column),
  );
  const isStored = stored.some(({ column }) => column === reading?.column);
  const nameFault = faultsOf(create.error).find(({ field }) => field === 'name');
  const canStore = reading !== undefined && isCurrent && name.trim() !== '';

  const store = (onSuccess: (forecast: ForecastSummary) => void): void =>
    create.mutate({ file, name, kind, ...options }, { onSuccess });
  const moveOn = (forecast: ForecastSummary): void => {
    setStored([...stored, { forecast, column: reading?.column ?? '' }]);
    setLabels({});
    setOptions({ ...options, column: otherColumns[0] });
  };

  return (
    <Page
      title="Add a forecast"
      description={file.name}
      actions={
        <Button variant="default" onClick={() => onClose(stored.at(-1)?.forecast)}>
          {stored.length > 0 ? 'Done' : 'Cancel'}
        </Button>
      }
    >
      {stored.length > 0 && (
        <Alert color="teal" role="status" icon={<IconCheck />}>
          Stored: {stored.map(({ forecast }) => forecast.name).join('; ')}
        </Alert>
      )}
      <Form value={options} onChange={setOptions} faults={optionFaults.filter(wasAnswered)}>
        <Grid>
          <Grid.Col span={{ base: 12, md: 7, lg: 8 }} order={{ base: 1, md: 2 }}>
            <Stack aria-live="polite" aria-busy={!isCurrent} opacity={isCurrent || !answered ? 1 : 0.55}>
              {!answered && <LoadingState label="Reading the file" />}
              {questions.map((fault) => (
                <Question key={fault.field} fault={fault} />
              ))}
              {error && questions.length === 0 && (
                <ErrorState
                  title="The file could not be read"
                  error={
                    new Error(
                      faultsOf(error)
                        .map(({ message }) => message)
                        .join('\n'),
                    )
                  }
                />
              )}
              {reading && !timeZone && <Question fault={SITE_ZONE} />}
              {reading && <ReadingPreview reading={reading} kind={kind} timeZone={timeZone} />}
            </Stack>
          </Grid.Col>
          <Grid.Col span={{ base: 12, md: 5, lg: 4 }} order={{ base: 2, md: 1 }}>
            <Stack>
              <FormSection title="Read it as">
                <ReadOptionFields columns={columns} columnRead={reading?.column} />
              </FormSection>
              <FormSection title="Store it as">
                <TextInput
                  label="Name"
                  value={name}
                  error={name.trim() ? nameFault?.message : 'Give it a name'}
                  onChange={(event) => setLabels({ ...labels, name: event.currentTarget.value })}
                />
                <SegmentedControl
                  aria-label="Kind"
                  data={kinds.map((value) => ({ value, label: KINDS[value].title }))}
                  value={kind}
                  disabled={!reading}
                  onChange={(picked) => setLabels({ ...labels, kind: picked })}
                />
                {create.error && !nameFault && <ErrorState title="It was not stored" error={create.error} />}
                <Button disabled={!canStore} loading={create.isPending} onClick={() => store(onClose)}>
                  {isStored ? 'Store it again' : 'Store forecast'}
                </Button>
                {reading && otherColumns.length > 0 && (
                  <Button
                    variant="default"
                    disabled={!canStore || create.isPending}
                    onClick={() => store(moveOn)}
                  >
                    Store, then read another column
                  </Button>
                )}
              </FormSection>
            </Stack>
          </Grid.Col>
        </Grid>
      </Form>
    </Page>
  );
}
