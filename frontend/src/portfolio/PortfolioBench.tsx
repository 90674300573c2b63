import type { Fault, Job, SavedStudy } from '@gridhull/contracts';
import { Alert, Anchor, Button, Stack, Text } from '@mantine/core';
import { IconBuildingCommunity, IconPlayerPlay } from '@tabler/icons-react';
import type { UseQueryResult } from '@tanstack/react-query';
import { type ReactNode, useMemo, useSyncExternalStore } from 'react';
import { Link } from 'react-router';
import { isUnfinished, useStartJob } from '../api';
import { formatCount } from '../format';
import { faultsOf, FormFaults } from '../forms';
import { JobCard } from '../jobs/JobCard';
import { LoadExamplesButton } from '../start/LoadExamplesButton';
import { EmptyState, Loaded, Warnings } from '../states';
import { Bench, BenchResult } from '../studies/Bench';
import { DownloadMenu } from '../studies/DownloadMenu';
import { type PortfolioDraft, portfolioDrafts } from '../studies/drafts';
import { STUDY_KINDS } from '../studies/kinds';
import { LeftOut } from './LeftOut';
import { fingerprint, portfolioRuns, starterDraft, uploadReports } from './portfolio-draft';
import { PortfolioInputs } from './PortfolioInputs';
import { PortfolioView } from './PortfolioView';

const SHOWN_WARNINGS = 5;

export interface PortfolioRun {
  job?: Job;
  saved?: UseQueryResult<SavedStudy>;
  /** The fingerprint of the draft that they belong to. */
  inputs?: number;
}

const ofDraft = (fault: Fault): Fault => ({
  ...fault,
  field: fault.field?.replace(/^study\.?/, '') || undefined,
});

function UploadReport(): ReactNode {
  const { draft: report } = useSyncExternalStore(uploadReports.subscribe, uploadReports.read);
  if (!report || report.unread.length + report.warnings.length === 0) return null;
  const more = report.warnings.length - SHOWN_WARNINGS;
  return (
    <Stack gap="xs">
      <LeftOut
        title="Not read"
        description="These were in the latest upload, and are not among the homes."
        homes={report.unread}
      />
      <Warnings
        warnings={[
          ...report.warnings.slice(0, SHOWN_WARNINGS),
          ...(more > 0 ? [`The upload had ${formatCount(more, 'more warning')}.`] : []),
        ]}
      />
      <Button size="compact-sm" variant="subtle" ml="auto" onClick={uploadReports.clear}>
        Dismiss the upload&rsquo;s report
      </Button>
    </Stack>
  );
}

function SavedResult({
  saved: { id, name, study, result },
  isStale,
}: {
  saved: SavedStudy;
  isStale: boolean;
}): ReactNode {
  if (study.kind !== 'portfolio' || result.kind !== study.kind) return null;
  return (
    <>
      {isStale && (
        <Alert role="status" py="xs">
          The result below is of other inputs. Press Run to see that of these.
        </Alert>
      )}
      <Text size="sm" c="dimmed">
        Saved as{' '}
        <Anchor component={Link} to={`/studies/${id}`} inherit underline="always">
          {name}
        </Anchor>
        .
      </Text>
      <BenchResult isStale={isStale}>
        <PortfolioView key={id} study={study} result={result} />
      </BenchResult>
    </>
  );
}

interface PortfolioBenchProps {
  draft: PortfolioDraft;
  run: PortfolioRun;
  onFiles: (files: File[]) => void;
}

/** A portfolio's job or result beside its inputs. It runs on the server, and only when asked to. */
export function PortfolioBench({
  draft,
  run: { job, saved, inputs },
  onFiles,
}: PortfolioBenchProps): ReactNode {
  const { title } = STUDY_KINDS.portfolio;
  const start = useStartJob();
  const current = useMemo(() => fingerprint(draft), [draft]);
  const isRunning = job !== undefined && isUnfinished(job);
  const homes = formatCount(draft.homes.length, 'home');
  const hasHomes = draft.homes.length > 0;

  const run = async (): Promise<void> => {
    portfolioDrafts.edit(draft);
    const name = `${homes} under ${formatCount(draft.tariffs.length, 'tariff')}, from ${draft.window.start}`;
    // A refusal is shown through the mutation's own state.
    const started = await start
      .mutateAsync({ name, study: { kind: 'portfolio', ...draft } })
      .catch(() => undefined);
    if (started) portfolioRuns.edit({ jobId: started.id, inputs: current });
    window.scrollTo(0, 0);
  };
  const edit = (next: PortfolioDraft): void => {
    if (start.isError) start.reset();
    portfolioDrafts.edit(next);
  };
  const startOver = (): void => {
    edit(starterDraft());
    portfolioRuns.edit({});
    uploadReports.clear();
  };
  const showExample = (): void => [portfolioDrafts, portfolioRuns].forEach((store) => store.clear());
  const runButton = (label: string, hiddenFrom?: string): ReactNode => (
    <Button
      leftSection={<IconPlayerPlay size={16} />}
      flex="none"
      hiddenFrom={hiddenFrom}
      disabled={!hasHomes || isRunning}
      loading={start.isPending}
      onClick={() => void run()}
    >
      {label}
    </Button>
  );

  const actions = (
    <>
      <DownloadMenu name={saved?.data?.name ?? title} solved={saved?.data} />
      {runButton('Run')}
    </>
  );
  const empty = hasHomes ? (
    <EmptyState
      icon={IconBuildingCommunity}
      title={`Ready to run ${homes}`}
      description="Check the tariffs and the battery, then press Run. It goes on in the background, and its result is saved."
    />
  ) : (
    <EmptyState
      icon={IconBuildingCommunity}
      title="Start with the homes"
      description="Drop their meter files on this page, choose stored forecasts under Homes, or try a made-up street first."
    >
      <LoadExamplesButton onLoaded={showExample} />
    </EmptyState>
  );
  return (
    <Bench
      kind="portfolio"
      store={portfolioDrafts}
      draft={draft}
      faults={faultsOf(start.error).map(ofDraft)}
      isBusy={isRunning || start.isPending}
      actions={actions}
      onChange={edit}
      onStartOver={startOver}
      inputs={
        <>
          <PortfolioInputs draft={draft} onFiles={onFiles} />
          {runButton(`Run ${homes}`, 'lg')}
        </>
      }
    >
      <FormFaults title="The study was not started" />
      {job && job.state !== 'done' ? <JobCard key={job.id} job={job} /> : !saved && empty}
      {saved && (
        <Loaded query={saved}>{(study) => <SavedResult saved={study} isStale={inputs !== current} />}</Loaded>
      )}
      <UploadReport />
    </Bench>
  );
}
