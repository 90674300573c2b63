import { Button, type ButtonProps, Input, Stack } from '@mantine/core';
import { IconSparkles } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { LoadedExamples } from '@gridhull/contracts';
import { useLoadExamples } from '../api';

export function LoadExamplesButton({
  onLoaded,
  ...props
}: ButtonProps & { onLoaded?: (examples: LoadedExamples) => void }): ReactNode {
  const { mutate, isPending, error } = useLoadExamples();
  return (
    <Stack gap={4}>
      <Button
        leftSection={<IconSparkles size={18} />}
        {...props}
        loading={isPending}
        onClick={() => mutate(undefined, { onSuccess: onLoaded })}
      >
        Load the examples
      </Button>
      {error && (
        <Input.Error role="alert" maw={280}>
          {error.message}
        </Input.Error>
      )}
    </Stack>
  );
}
