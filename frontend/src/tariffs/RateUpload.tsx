import { Alert, Box, Button, FileButton, Group, Paper, Select, Stack, Text } from '@mantine/core';
import { IconUpload } from '@tabler/icons-react';
import { type ReactNode, useRef, useState } from 'react';
import { useImportRate } from '../api';
import { formatCount } from '../format';
import { faultsOf } from '../forms';

interface Refused {
  key: number;
  file: File;
  error: Error;
}

function RefusedRate({
  refused: { file, error },
  onChoose,
  onClose,
}: {
  refused: Refused;
  onChoose: (item: string) => void;
  onClose: () => void;
}): ReactNode {
  const choices = faultsOf(error).find(({ field }) => field === 'item')?.choices;
  return (
    <Alert
      color="red"
      title={`${file.name} was not stored`}
      withCloseButton
      closeButtonLabel="Dismiss"
      onClose={onClose}
      style={{ overflowWrap: 'anywhere' }}
    >
      {error.message}
      {choices && <Select label="Rate to import" w={160} mt="xs" data={choices} onOptionSubmit={onChoose} />}
    </Alert>
  );
}

/** Stores URDB rates that are chosen or dropped, and says why any was refused. */
export function RateUpload(): ReactNode {
  const [refusals, setRefusals] = useState<Refused[]>([]);
  const [stored, setStored] = useState(0);
  const { mutateAsync, isPending } = useImportRate();
  const forgetChoice = useRef<() => void>(null);
  const uploads = useRef(0);
  const store = async (files: File[], item?: string): Promise<void> => {
    forgetChoice.current?.();
    setStored(0);
    for (const file of files) {
      const key = uploads.current++;
      await mutateAsync({ file, item }).then(
        () => setStored((count) => count + 1),
        (error: unknown) => setRefusals((earlier) => [...earlier, { key, file, error: error as Error }]),
      );
    }
  };
  const dismiss = (key: number): void => setRefusals((all) => all.filter((other) => other.key !== key));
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
      <Text role="status" size="sm" hidden={stored === 0}>
        {formatCount(stored, 'rate')} stored.
      </Text>
      {refusals.map((refused) => (
        <RefusedRate
          key={refused.key}
          refused={refused}
          onClose={() => dismiss(refused.key)}
          onChoose={(item) => {
            dismiss(refused.key);
            void store([refused.file], item);
          }}
        />
      ))}
    </Stack>
  );
}
