import { Alert, Box, Button, FileButton, Group, List, Paper, Select, Stack, Text } from '@mantine/core';
import { IconUpload } from '@tabler/icons-react';
import { type ReactNode, useRef, useState } from 'react';
import { type ImportedTariff, useImportRate } from '../api';
import { faultsOf } from '../forms';

interface Outcome {
  key: number;
  file: File;
  stored?: ImportedTariff;
  error?: Error;
}

function Report({
  outcome: { file, stored, error },
  onChoose,
  onClose,
}: {
  outcome: Outcome;
  onChoose: (item: string) => void;
  onClose: () => void;
}): ReactNode {
  const choices = faultsOf(error).find(({ field }) => field === 'item')?.choices;
  const notes = stored?.warnings ?? [error?.message];
  return (
    <Alert
      color={error ? 'red' : notes.length > 0 ? 'yellow' : 'green'}
      title={stored ? `Stored: ${stored.name}` : `${file.name} was not stored`}
      withCloseButton
      closeButtonLabel="Dismiss"
      onClose={onClose}
      style={{ overflowWrap: 'anywhere' }}
    >
      {notes.length > 0 && (
        <List size="sm">
          {notes.map((note) => (
            <List.Item key={note}>{note}</List.Item>
          ))}
        </List>
      )}
      {choices && <Select label="Rate to import" w={160} mt="xs" data={choices} onOptionSubmit={onChoose} />}
    </Alert>
  );
}

/** Stores URDB rates that are chosen or dropped, and says of each what was left out or why it was refused. */
export function RateUpload(): ReactNode {
  const [outcomes, setOutcomes] = useState<Outcome[]>([]);
  const { mutateAsync, isPending } = useImportRate();
  const forgetChoice = useRef<() => void>(null);
  const uploads = useRef(0);
  const store = async (files: File[], item?: string): Promise<void> => {
    forgetChoice.current?.();
    for (const file of files) {
      const key = uploads.current++;
      const answer = await mutateAsync({ file, item }).then(
        (stored) => ({ stored }),
        (error: unknown) => ({ error: error as Error }),
      );
      setOutcomes((earlier) => [...earlier, { key, file, ...answer }]);
    }
  };
  const dismiss = (key: number): void => setOutcomes((all) => all.filter((other) => other.key !== key));
  return (
    <Stack gap="xs">
      <Paper
        p="md"
        bd="2px dashed var(--mantine-color-default-border)"
        onDragOver={(event) => event.preventDefault()}
        onDrop={(event) => {
          event.preventDefault();
          void store([...event.dataTransfer.files]);
        }}
      >
        <Group>
          <Box flex="1 1 240px">
            <Text fw={600}>Drop URDB rates here</Text>
            <Text size="sm" c="dimmed">
              JSON files from OpenEI&apos;s Utility Rate Database, one or several.
            </Text>
          </Box>
          <FileButton
            multiple
            resetRef={forgetChoice}
            onChange={(files) => void store(files)}
            inputProps={{ 'aria-label': 'URDB files' }}
          >
            {(props) => (
              <Button {...props} variant="default" loading={isPending} leftSection={<IconUpload size={18} />}>
                Choose files
              </Button>
            )}
          </FileButton>
        </Group>
      </Paper>
      {outcomes.map((outcome) => (
        <Report
          key={outcome.key}
          outcome={outcome}
          onClose={() => dismiss(outcome.key)}
          onChoose={(item) => {
            dismiss(outcome.key);
            void store([outcome.file], item);
          }}
        />
      ))}
    </Stack>
  );
}
