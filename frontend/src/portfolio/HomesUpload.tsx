import type { Fault, ImportOptions } from '@gridhull/contracts';
import {
  Button,
  Checkbox,
  Grid,
  MultiSelect,
  Progress,
  SegmentedControl,
  Select,
  Stack,
} from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { Question, SITE_ZONE } from '../forecasts/Question';
import { ReadingPreview } from '../forecasts/ReadingPreview';
import { ReadOptionFields } from '../forecasts/ReadOptionFields';
import { formatCount } from '../format';
import { FillField, Form, FormSection } from '../forms';
import { searchAmong } from '../forms/long-lists';
import { Page } from '../shell/Page';
import { ErrorState, LoadingState } from '../states';
import { LeftOut } from './LeftOut';
import { causeOf, nameOf, type StoredHomes } from './store-homes';
import { isQuestion, type UploadChoices, useHomesUpload } from './use-homes-upload';

interface HomesUploadProps {
  files: File[];
  /** The number of homes that the study has. */
  present: number;
  /** Is called after each try. */
  onStored: (stored: StoredHomes, keepsOthers: boolean) => void;
  onClose: () => void;
}

/** Asks once what the files leave open, and stores a forecast for each home that can be read. */
export function HomesUpload({ files, present, onStored, onClose }: HomesUploadProps): ReactNode {
  const [choices, setChoices] = useState<UploadChoices>({
    isWide: files.length === 1,
    options: {},
    skipped: [],
  });
  const [keepsOthers, setKeepsOthers] = useState(false);
  const [added, setAdded] = useState(0);
  const { waiting, unread, shown, show, preview, store, progress, isStoring, error } = useHomesUpload(
    files,
    choices,
    (stored) => {
      onStored(stored, keepsOthers || added > 0);
      setAdded(added + stored.homes.length);
      if (stored.unread.length === 0) onClose();
      else window.scrollTo(0, 0);
    },
  );
  const { isWide, options, pvColumn, skipped } = choices;
  const { reading, columns, sheets, isCurrent, options: answered } = preview;
  const choose = (change: Partial<UploadChoices>): void => setChoices({ ...choices, ...change });

  const faults = preview.faults.filter(({ field }) => !isWide || field !== 'column');
  const wasAnswered = ({ field }: Fault): boolean => answered?.[field as keyof ImportOptions] !== undefined;
  const questions = faults.filter((fault) => isQuestion(fault) && !wasAnswered(fault));
  const errors = faults.filter((fault) => !questions.includes(fault));
  const sample = waiting.at(shown);
  const hasSheets = sheets.length > 0 || /\.(xlsx|xlsm|json)$/i.test(files[0].name);
  const homes = formatCount(waiting.length, 'home');
  const isPvTheLoad = !isWide && pvColumn !== undefined && pvColumn === (options.column ?? reading?.column);

  const leave = (
    <Button variant={added > 0 ? 'filled' : 'default'} disabled={isStoring} onClick={onClose}>
      {added > 0 ? `Go on with ${formatCount(added, 'home')}` : 'Cancel'}
    </Button>
  );
  return (
    <Page
      title="Add homes"
      description={files.length > 1 ? `${formatCount(files.length, 'file')}, a home in each` : files[0].name}
      actions={leave}
    >
      <Form
        value={options}
        onChange={(next) =>
          choose({ options: next.sheet === options.sheet ? next : { ...next, column: undefined } })
        }
        faults={errors.filter(isQuestion)}
      >
        <Grid>
          <Grid.Col span={{ base: 12, md: 7, lg: 8 }} order={{ base: 1, md: 2 }}>
            <Stack aria-live="polite" aria-busy={!isCurrent} opacity={isCurrent || !answered ? 1 : 0.55}>
              {unread && (
                <LeftOut
                  title="Not read"
                  description={`${formatCount(added, 'home')} stored. Go on without these, or change how they are read and try them again.`}
                  homes={unread.map((home) => ({ name: nameOf(home), message: causeOf(home) }))}
                />
              )}
              {isStoring && isWide && <LoadingState label={`Reading ${homes}`} />}
              {!answered && <LoadingState label="Reading the file" />}
              {questions.map((fault, index) => (
                <Question key={index} fault={fault} />
              ))}
              {errors.length > 0 && !unread && (
                <ErrorState
                  title={`${nameOf(sample ?? { file: files[0] })} could not be read${waiting.length > 1 ? ', which does not stop the others' : ''}`}
                  error={errors.map(({ message }) => message).join('\n')}
                />
              )}
              {reading && !reading.timeZone && <Question fault={SITE_ZONE} />}
              {reading && <ReadingPreview reading={reading} kind="load" />}
            </Stack>
          </Grid.Col>
          <Grid.Col span={{ base: 12, md: 5, lg: 4 }} order={{ base: 2, md: 1 }}>
            <Stack>
              <FormSection title="Read every home as">
                {files.length === 1 && !unread && (
                  <SegmentedControl
                    aria-label="The file holds"
                    data={[
                      { value: 'wide', label: 'A home a column' },
                      { value: 'one', label: 'One home' },
                    ]}
                    value={isWide ? 'wide' : 'one'}
                    onChange={(layout) => choose({ isWide: layout === 'wide' })}
                  />
                )}
                {waiting.length > 1 && (
                  <Select
                    {...searchAmong(waiting.length)}
                    label="Home shown"
                    data={waiting.map((home, place) => ({ value: String(place), label: nameOf(home) }))}
                    value={String(shown)}
                    onChange={(place) => show(Number(place))}
                    allowDeselect={false}
                  />
                )}
                <ReadOptionFields
                  columns={isWide ? [] : columns}
                  columnRead={reading?.column}
                  sheets={hasSheets ? sheets : undefined}
                />
                {!isWide && options.column && columns.length <= 1 && (
                  <Button
                    variant="subtle"
                    onClick={() => choose({ options: { ...options, column: undefined } })}
                  >
                    Do not look for {options.column}
                  </Button>
                )}
                {!isWide && (columns.length > 1 || pvColumn) && (
                  <Select
                    label="PV column"
                    placeholder="No PV"
                    data={[...new Set([...columns, ...(pvColumn ? [pvColumn] : [])])]}
                    value={pvColumn ?? null}
                    error={isPvTheLoad && 'This is the column of the load; choose another'}
                    onChange={(column) => choose({ pvColumn: column ?? undefined })}
                    clearButtonProps={{ 'aria-label': 'No PV' }}
                    clearable
                  />
                )}
                {isWide && columns.length > 1 && !unread && (
                  <MultiSelect
                    label="Columns that are not homes"
                    placeholder={skipped.length > 0 ? undefined : 'Such as a total'}
                    data={columns}
                    value={skipped}
                    onChange={(picked) => choose({ skipped: picked })}
                    limit={50}
                    searchable
                  />
                )}
                <FillField
                  path="fill"
                  label="Fill gaps"
                  description="A home with a gap in the window is left out unless it is filled."
                />
              </FormSection>
              <FormSection title="Store them as forecasts">
                {present > 0 && added === 0 && (
                  <Checkbox
                    label={`Keep the study's ${formatCount(present, 'home')} too`}
                    checked={keepsOthers}
                    onChange={(event) => setKeepsOthers(event.currentTarget.checked)}
                  />
                )}
                {error && <ErrorState title="Nothing was stored" error={error} />}
                <Button
                  variant={added > 0 ? 'default' : 'filled'}
                  disabled={!isCurrent || questions.length > 0 || waiting.length === 0 || isPvTheLoad}
                  loading={isStoring}
                  onClick={store}
                >
                  {unread ? `Try ${homes} again` : `Add ${homes}`}
                </Button>
                {progress && (
                  <>
                    <Progress aria-label="Files read" value={(100 * progress.files) / waiting.length} />
                    <Button variant="default" onClick={progress.stop}>
                      Stop
                    </Button>
                  </>
                )}
              </FormSection>
            </Stack>
          </Grid.Col>
        </Grid>
      </Form>
    </Page>
  );
}
