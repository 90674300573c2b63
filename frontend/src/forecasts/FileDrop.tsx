import { STORE_LIMITS } from '@gridhull/contracts';
import { Box, Button, FileButton, Group, Input, Paper, Text, ThemeIcon } from '@mantine/core';
import { IconUpload } from '@tabler/icons-react';
import { type ReactNode, useRef, useState } from 'react';
import { useDroppedFiles } from './use-dropped-files';

/** Takes a file that is chosen, or dropped anywhere on the page. */
export function FileDrop({ onFile }: { onFile: (file: File) => void }): ReactNode {
  const [fault, setFault] = useState<string>();
  const forgetChoice = useRef<() => void>(null);
  const take = (files: File[]): void => {
    // Else the same file, once shortened, could not be chosen again.
    forgetChoice.current?.();
    if (files.length > 1) setFault('Drop one file at a time.');
    else if (files[0]?.size > STORE_LIMITS.megabytes * 2 ** 20)
      setFault(`${files[0].name} is larger than ${STORE_LIMITS.megabytes} MB. Export a shorter span.`);
    else if (files[0]) onFile(files[0]);
  };
  const isOver = useDroppedFiles(take);

  return (
    <Paper
      p="lg"
      bd={`2px dashed var(${isOver ? '--mantine-primary-color-filled' : '--mantine-color-default-border'})`}
      bg={isOver ? 'var(--mantine-primary-color-light)' : undefined}
    >
      <Group>
        <ThemeIcon size={46} radius="xl" variant="light" visibleFrom="xs">
          <IconUpload size={24} stroke={1.7} />
        </ThemeIcon>
        <Box flex="1 1 240px">
          <Text fw={600}>Drop a file of load, PV or prices</Text>
          <Text size="sm" c="dimmed">
            CSV, text, Excel (xlsx), JSON or XML of up to {STORE_LIMITS.megabytes} MB, as your utility,
            inverter, forecast service or market gave it. You see how it was read before it is stored.
          </Text>
          {fault && (
            <Input.Error role="alert" size="md" mt={4}>
              {fault}
            </Input.Error>
          )}
        </Box>
        <FileButton
          resetRef={forgetChoice}
          onChange={(file) => take(file ? [file] : [])}
          inputProps={{ 'aria-label': 'Forecast file' }}
        >
          {(props) => <Button {...props}>Choose a file</Button>}
        </FileButton>
      </Group>
    </Paper>
  );
}
