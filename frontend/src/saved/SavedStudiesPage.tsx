import type { SavedStudySummary } from '@gridhull/contracts';
import { formatLocal } from '@gridhull/series';
import { Box, Button, Menu, Stack } from '@mantine/core';
import { IconBookmarks, IconDownload } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { api, csvUrl, useStudies } from '../api';
import { browserZone } from '../format';
import { OpenJobs } from '../jobs/OpenJobs';
import { Page } from '../shell/Page';
import { LoadExamplesButton } from '../start/LoadExamplesButton';
import { EmptyState, ErrorState, Loaded } from '../states';
import { download } from '../studies/download';
import { STUDY_KINDS } from '../studies/kinds';
import { ItemCard } from './ItemCard';

function StudyCard({ study }: { study: SavedStudySummary }): ReactNode {
  const { title, icon: kindIcon } = STUDY_KINDS[study.kind];
  const { mutate: downloadJson, error } = useMutation({
    mutationFn: async (part: 'study' | 'result') =>
      download(`${study.name} ${part}`, 'json', JSON.stringify((await api.study(study.id))[part], null, 2)),
  });
  const icon = <IconDownload size={16} />;
  return (
    <ItemCard
      collection="studies"
      item={study}
      icon={kindIcon}
      details={`${title} · saved ${formatLocal(Date.parse(study.createdAt), browserZone())}`}
      actions={
        <Button component={Link} to={`/studies/${study.id}`} size="xs" variant="light">
          Open
        </Button>
      }
      menu={
        <>
          <Menu.Item component="a" href={csvUrl('studies', study.id)} download leftSection={icon}>
            Result as CSV
          </Menu.Item>
          <Menu.Item leftSection={icon} onClick={() => downloadJson('result')}>
            Result as JSON
          </Menu.Item>
          <Menu.Item leftSection={icon} onClick={() => downloadJson('study')}>
            Inputs as JSON
          </Menu.Item>
        </>
      }
    >
      {error && (
        <Box mt="sm">
          <ErrorState title="The download failed" error={error} />
        </Box>
      )}
    </ItemCard>
  );
}

export default function SavedStudiesPage(): ReactNode {
  return (
    <Page
      title="Saved studies"
      description="Each keeps its result, whatever becomes of its forecasts. All but portfolios also keep the numbers that they ran on."
    >
      <OpenJobs />
      <Loaded query={useStudies()}>
        {(studies) =>
          studies.length > 0 ? (
            <Stack gap="xs">
              {studies.map((study) => (
                <StudyCard key={study.id} study={study} />
              ))}
            </Stack>
          ) : (
            <EmptyState
              icon={IconBookmarks}
              title="No saved studies yet"
              description="Save a home schedule, a cost curve or a grid dispatch, and it appears here."
            >
              <LoadExamplesButton />
              <Button component={Link} to={STUDY_KINDS['home-schedule'].path} variant="default">
                Plan a home
              </Button>
            </EmptyState>
          )
        }
      </Loaded>
    </Page>
  );
}
