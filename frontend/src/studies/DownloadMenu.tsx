import { exportController } from '@gridhull/parametric';
import { resultCsv } from '@gridhull/studies/portable';
import { Button, Menu } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { download } from './download';
import type { Solved } from './useStudyRun';

export function DownloadMenu({ name, solved }: { name: string; solved: Solved | undefined }): ReactNode {
  const laws =
    solved?.result.kind === 'parametric-qp' || solved?.result.kind === 'parametric-nlp'
      ? solved.result
      : undefined;
  return (
    <Menu position="bottom-end">
      <Menu.Target>
        <Button variant="default" disabled={!solved} leftSection={<IconDownload size={16} />}>
          Download
        </Button>
      </Menu.Target>
      {solved && (
        <Menu.Dropdown>
          <Menu.Item onClick={() => download(name, 'csv', resultCsv(solved.result))}>Result as CSV</Menu.Item>
          <Menu.Item onClick={() => download(`${name} result`, 'json', JSON.stringify(solved.result))}>
            Result as JSON
          </Menu.Item>
          <Menu.Item onClick={() => download(`${name} study`, 'json', JSON.stringify(solved.study, null, 2))}>
            Study as JSON
          </Menu.Item>
          {laws && laws.regions.length > 0 && (
            <>
              <Menu.Divider />
              <Menu.Item
                onClick={() => download(`${name} controller`, 'ts', exportController(laws, 'typescript'))}
              >
                Controller in TypeScript
              </Menu.Item>
              <Menu.Item onClick={() => download(`${name} controller`, 'c', exportController(laws, 'c'))}>
                Controller in C
              </Menu.Item>
            </>
          )}
        </Menu.Dropdown>
      )}
    </Menu>
  );
}
