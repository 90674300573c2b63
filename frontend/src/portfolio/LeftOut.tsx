import type { FailedHome } from '@gridhull/contracts';
import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { PagedTable } from '../studies/PagedTable';

interface LeftOutProps {
  title: string;
  description: string;
  homes: FailedHome[];
}

export function LeftOut({ title, description, homes }: LeftOutProps): ReactNode {
  if (homes.length === 0) return null;
  return (
    <PagedTable
      title={title}
      description={description}
      columns={[{ title: 'Home' }, { title: 'Cause' }]}
      count={homes.length}
      row={(index) => [
        homes[index].name,
        <Text key="cause" inherit miw={180} style={{ whiteSpace: 'pre-line' }}>
          {homes[index].message}
        </Text>,
      ]}
    />
  );
}
