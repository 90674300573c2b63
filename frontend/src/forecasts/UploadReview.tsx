import {
  type Fault,
  type ForecastKind,
  type ForecastSummary,
  type ImportOptions,
  kindsOfUnit,
  LIMITS,
  STORE_LIMITS,
  withoutUnit,
} from '@gridhull/contracts';
import { Alert, Anchor, Button, Divider, Grid, SegmentedControl, Stack, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useCreateForecasts } from '../api';
import { Form, FormSection } from '../forms';
import { Page } from '../shell/Page';
import { ErrorState, LoadingState } from '../states';
import { type ChosenColumn, ChosenColumns } from './ChosenColumns';
import { KINDS } from './kinds';
import { Question, QUESTIONS, SITE_ZONE } from './Question';
import { ReadingPreview } from './ReadingPreview';
import { ReadOptionFields } from './ReadOptionFields';
import { mayBePv, suggestKind } from './suggest-kind';
import { usePreview } from './use-preview';

interface UploadReviewProps {
  file: File;
  /** Gets the first forecast that was stored, if any. */
  onClose: (stored?: ForecastSummary) => void;
}

/** Shows how a file is read, asks what it leaves open, and stores the chosen columns together. */
export function UploadReview({ file, onClose }: UploadReviewProps): ReactNode {
  const [options, setOptions] = useState<ImportOptions>({});
  const [labels, setLabels] = useState<{ name?: string; kind?: ForecastKind }>({});
  const [chosen, setChosen] = useState<ChosenColumn[]>([]);
  const { reading, faults, columns, sheets, isCurrent, options: answered } = usePreview(file, options);
  const create = useCreateForecasts();

  const kinds = kindsOfUnit(reading?.unit ?? 'kW');
  const kind =
    kinds.find((other) => other === labels.kind) ?? (reading ? suggestKind(reading, file.name) : kinds[0]);
  const stem = file.name.replace(/\.[^.]*$/, '');
  const name =
    labels.name ??
    (reading && columns.length > 1 ? `${withoutUnit(reading.column)}, ${stem}` : stem).slice(
      0,
      LIMITS.nameLength,
    );
  const hasSheets = sheets.length > 0 || /\.(xlsx|xlsm|json)$/i.test(file.name);

  const optionFaults = faults.filter(({ field = '' }) => QUESTIONS[field]);
  const wasAnswered = ({ field }: Fault): boolean => answered?.[field as keyof ImportOptions] !== undefined;
  const questions = optionFaults.filter((fault) => !wasAnswered(fault));
  const errors = faults.filter((fault) => !questions.includes(fault));
  const nextColumn = columns.find(
    (column) => column !== reading?.column && !chosen.some((other) => other.column === column),
  );
  const shown =
    reading && isCurrent && name.trim() !== ''
      ? { column: reading.column, forecast: { name, kind, ...options } }
      : undefined;
  const canAddMore =
    (nextColumn !== undefined || sheets.length > 1) && chosen.length + 1 < STORE_LIMITS.series;

  const changeOptions = (next: ImportOptions): void =>
    setOptions(next.sheet === options.sheet ? next : { ...next, column: undefined });
  const store = (all: ChosenColumn[]): void =>
    create.mutate(
      { file, series: all.map(({ forecast }) => forecast) },
      { onSuccess: ([first]) => onClose(first) },
    );
  const moveOn = (done: ChosenColumn): void => {
    // What was said of one column's values need not hold for the next.
    const { unit, cumulative, fill, ...ofFile } = options;
    setChosen([...chosen, done]);
    setLabels({});
    setOptions({ ...ofFile, column: nextColumn });
  };

  return (
    <Page
      title="Add a forecast"
      description={file.name}
      actions={
        <Button variant="default" onClick={() => onClose()}>
          Cancel
        </Button>
      }
    >
      <Form value={options} onChange={changeOptions} faults={optionFaults.filter(wasAnswered)}>
        <Grid>
          <Grid.Col span={{ base: 12, md: 7, lg: 8 }} order={{ base: 1, md: 2 }}>
            <Stack aria-live="polite" aria-busy={!isCurrent} opacity={isCurrent || !answered ? 1 : 0.55}>
              {!answered && <LoadingState label="Reading the file" />}
              {questions.map((fault, index) => (
                <Question key={index} fault={fault} />
              ))}
              {errors.length > 0 && (
                <ErrorState
                  title="The file could not be read"
                  error={errors.map(({ message }) => message).join('\n')}
                />
              )}
              {reading && !reading.timeZone && <Question fault={SITE_ZONE} />}
              {reading && kind === 'load' && !labels.kind && mayBePv(reading) && (
                <Alert color="yellow" role="note" title="Is this PV?">
                  It will be stored as a load, but is zero much of the time.{' '}
                  <Anchor
                    component="button"
                    inherit
                    underline="always"
                    onClick={() => setLabels({ ...labels, kind: 'pv' })}
                  >
                    Take it as PV
                  </Anchor>
                </Alert>
              )}
              {reading && <ReadingPreview reading={reading} kind={kind} />}
            </Stack>
          </Grid.Col>
          <Grid.Col span={{ base: 12, md: 5, lg: 4 }} order={{ base: 2, md: 1 }}>
            <Stack>
              <FormSection title="Read it as">
                <ReadOptionFields
                  columns={columns}
                  columnRead={reading?.column}
                  sheets={hasSheets ? sheets : undefined}
                />
              </FormSection>
              <FormSection title="Store it as">
                <ChosenColumns chosen={chosen} onChange={setChosen} />
                {chosen.length > 0 && <Divider label="and the column shown" />}
                <TextInput
                  maxLength={LIMITS.nameLength}
                  label="Name"
                  value={name}
                  error={name.trim() ? undefined : 'Give it a name'}
                  onChange={(event) => setLabels({ ...labels, name: event.currentTarget.value })}
                />
                <SegmentedControl
                  aria-label="Kind"
                  data={kinds.map((value) => ({ value, label: KINDS[value].title }))}
                  value={kind}
                  disabled={!reading}
                  onChange={(picked) => setLabels({ ...labels, kind: picked })}
                />
                {create.error && <ErrorState title="Nothing was stored" error={create.error} />}
                <Button
                  disabled={!shown}
                  loading={create.isPending}
                  onClick={() => shown && store([...chosen, shown])}
                >
                  {chosen.length > 0 ? `Store ${chosen.length + 1} forecasts` : 'Store forecast'}
                </Button>
                {canAddMore && (
                  <Button
                    variant="default"
                    disabled={!shown || create.isPending}
                    onClick={() => shown && moveOn(shown)}
                  >
                    Add another column
                  </Button>
                )}
                {chosen.length > 0 && (
                  <Button variant="subtle" disabled={create.isPending} onClick={() => store(chosen)}>
                    Store without the column shown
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
