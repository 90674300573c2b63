import type { LoadedExamples, SavedStudySummary } from '@gridhull/contracts';
import {
  Anchor,
  Badge,
  Box,
  Button,
  Card,
  Grid,
  Group,
  NavLink,
  Stack,
  Text,
  ThemeIcon,
  Title,
} from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import { IconUpload } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link, useNavigate } from 'react-router';
import { useStudies } from '../api';
import { Loaded } from '../states';
import { STUDY_KINDS } from '../studies/kinds';
import { LoadExamplesButton } from './LoadExamplesButton';

const RECENT = 6;
/** The studies of one home share the first row of cards, and the other four the second. */
const FIRST_ROW = 3;

function RecentStudies({ studies }: { studies: SavedStudySummary[] }): ReactNode {
  if (studies.length === 0) return null;
  const recent = studies.toSorted((a, b) => b.createdAt.localeCompare(a.createdAt)).slice(0, RECENT);
  return (
    <Card>
      <Group justify="space-between" mb="xs">
        <Title order={2}>Recent studies</Title>
        <Anchor component={Link} to="/studies" size="sm">
          See all
        </Anchor>
      </Group>
      {recent.map(({ id, name, kind }) => (
        <NavLink
          key={id}
          component={Link}
          to={`/studies/${id}`}
          label={name}
          bdrs="md"
          rightSection={
            <Badge variant="light" tt="none" visibleFrom="xs">
              {STUDY_KINDS[kind].title}
            </Badge>
          }
        />
      ))}
    </Card>
  );
}

export default function StartPage(): ReactNode {
  useDocumentTitle('Gridhull');
  const navigate = useNavigate();
  const showOne = ({ studies }: LoadedExamples): void => {
    const study = studies.find(({ kind }) => kind === 'home-schedule') ?? studies[0];
    void navigate(`/studies/${study.id}`);
  };
  return (
    <Stack maw={1040} mx="auto" gap="lg">
      <Box py={{ base: 'md', sm: 48 }}>
        <Title order={1} fz={{ base: 28, sm: 40 }} lh={1.15} maw={720}>
          Plan tomorrow&rsquo;s batteries and generators, and see how the plan can move
        </Title>
        <Text c="dimmed" size="lg" mt="md" maw={680}>
          Gridhull gives the cheapest schedule, its cost as an exact formula of the tariff, and the bands that
          hold every optimal plan over a forecast interval.
        </Text>
        <Group mt="xl" align="flex-start">
          <LoadExamplesButton size="md" onLoaded={showOne} />
          <Button
            component={Link}
            to="/forecasts"
            size="md"
            variant="default"
            leftSection={<IconUpload size={18} />}
          >
            Upload a forecast
          </Button>
        </Group>
        <Text c="dimmed" size="xs" mt="xs">
          The examples are made up, and can be deleted at any time.
        </Text>
      </Box>
      <Grid grow>
        {[...new Set(Object.values(STUDY_KINDS))].map(({ title, path, purpose, icon: PageIcon }, index) => (
          <Grid.Col key={path} span={{ base: 12, xs: index === 0 ? 12 : 6, sm: index < FIRST_ROW ? 4 : 3 }}>
            <Card component={Link} to={path} h="100%" padding="lg" className="mantine-focus-auto">
              <ThemeIcon size={40} variant="light" mb="sm">
                <PageIcon size={22} stroke={1.7} />
              </ThemeIcon>
              <Title order={2}>{title}</Title>
              <Text size="sm" c="dimmed" mt={4}>
                {purpose}
              </Text>
            </Card>
          </Grid.Col>
        ))}
      </Grid>
      <Loaded query={useStudies()}>{(studies) => <RecentStudies studies={studies} />}</Loaded>
    </Stack>
  );
}
