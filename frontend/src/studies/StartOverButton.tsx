import { Button, Group, Modal, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { IconRestore } from '@tabler/icons-react';
import { memo, type ReactNode } from 'react';

export const StartOverButton = memo(function StartOverButton({
  onConfirm,
}: {
  onConfirm: () => void;
}): ReactNode {
  const [opened, { open, close }] = useDisclosure();
  return (
    <>
      <Button variant="subtle" flex="none" leftSection={<IconRestore size={16} />} onClick={open}>
        Start over
      </Button>
      <Modal opened={opened} onClose={close} title="Start over?">
        <Text size="sm">
          These inputs are replaced by starting values, which suit your newest forecasts where the page uses
          any. Saved studies are not touched.
        </Text>
        <Group justify="flex-end" mt="md">
          <Button variant="default" onClick={close}>
            Keep my inputs
          </Button>
          <Button onClick={onConfirm}>Replace them</Button>
        </Group>
      </Modal>
    </>
  );
});
