import { Button } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import type { ReactNode } from 'react';

export function AddButton(props: { onClick: () => void; children: string }): ReactNode {
  return <Button variant="default" size="xs" leftSection={<IconPlus size={14} />} {...props} />;
}
