import { Box, Stack, Text } from '@mantine/core';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { useFaults } from '../forms';

interface FoldProps {
  title: string;
  /** What is set inside, in a few words. */
  summary?: string;
  startsOpen?: boolean;
  children: ReactNode;
}

/** A part of a form that is folded away, and opens when one of its fields is at fault. */
export function Fold({ title, summary, startsOpen = false, children }: FoldProps): ReactNode {
  const [open] = useState(startsOpen);
  const details = useRef<HTMLDetailsElement>(null);
  const faults = useFaults();
  useEffect(() => {
    if (details.current?.querySelector('[aria-invalid="true"], [role="alert"]')) details.current.open = true;
  }, [faults]);
  return (
    <Box
      component="details"
      ref={details}
      open={open}
      pt="xs"
      style={{ borderTop: '1px solid var(--mantine-color-default-border)' }}
    >
      <Text component="summary" size="sm" fw={600} style={{ cursor: 'pointer' }}>
        {title}{' '}
        <Text span size="xs" c="dimmed" ml={4}>
          {summary}
        </Text>
      </Text>
      <Stack gap="xs" mt="xs">
        {children}
      </Stack>
    </Box>
  );
}
