import type { GeneratorInput, PowerUnit } from '@gridhull/contracts';
import { readFleet } from '@gridhull/dispatch';
import { Button, FileButton } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useRef } from 'react';
import { ErrorState, Warnings } from '../states';

interface FleetImport {
  button: ReactNode;
  /** What the last file left out, or why it was refused. */
  outcome: ReactNode;
  forget: () => void;
}

export function useFleetImport(unit: PowerUnit, onRead: (generators: GeneratorInput[]) => void): FleetImport {
  const clear = useRef<() => void>(null);
  const { mutate, data, error, variables, isPending, reset } = useMutation({
    mutationFn: async (file: File) => readFleet(new Uint8Array(await file.arrayBuffer()), unit),
    onSuccess: ({ generators }) => onRead(generators),
    onSettled: () => clear.current?.(),
  });
  return {
    button: (
      <FileButton
        resetRef={clear}
        inputProps={{ 'aria-label': 'Fleet file' }}
        onChange={(file) => file && mutate(file)}
      >
        {(props) => (
          <Button {...props} size="xs" variant="default" loading={isPending}>
            Import CSV or MATPOWER
          </Button>
        )}
      </FileButton>
    ),
    outcome: error ? (
      <ErrorState title={`${variables.name} was not imported`} error={error} />
    ) : (
      <Warnings warnings={data?.warnings ?? []} />
    ),
    forget: reset,
  };
}
