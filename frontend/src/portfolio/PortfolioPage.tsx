import { type ReactNode, useMemo, useState, useSyncExternalStore } from 'react';
import { useForecasts, useJobs, useStudies, useStudy } from '../api';
import { Page } from '../shell/Page';
import { Loaded } from '../states';
import { DraftPage } from '../studies/DraftPage';
import { type PortfolioDraft, portfolioDraftOf, portfolioDrafts } from '../studies/drafts';
import { STUDY_KINDS } from '../studies/kinds';
import { withHomes } from './homes';
import { HomesUpload } from './HomesUpload';
import { fingerprint, portfolioRuns, starterDraft, uploadReports } from './portfolio-draft';
import { PortfolioBench, type PortfolioRun } from './PortfolioBench';
import { causeOf, nameOf, type StoredHomes } from './store-homes';

function Portfolio({ draft, run }: { draft: PortfolioDraft; run: PortfolioRun }): ReactNode {
  const [files, setFiles] = useState<File[]>([]);
  const { data: forecasts = [] } = useForecasts();
  const open = (chosen: File[]): void => {
    if (chosen.length > 0) uploadReports.clear();
    setFiles(chosen);
    window.scrollTo(0, 0);
  };
  const add = ({ homes, loads, unread, warnings }: StoredHomes, keepsOthers: boolean): void => {
    uploadReports.edit({
      unread: unread.map((home) => ({ name: nameOf(home), message: causeOf(home) })),
      warnings: [...(uploadReports.read().draft?.warnings ?? []), ...warnings],
    });
    if (homes.length === 0) return;
    const known = new Map([...forecasts, ...loads].map((forecast) => [forecast.id, forecast]));
    portfolioDrafts.edit(
      withHomes(draft, [...(keepsOthers ? draft.homes : []), ...homes], [...known.values()]),
    );
    // A result for other homes says nothing of these.
    if (!keepsOthers && run.saved) portfolioRuns.edit({});
  };
  if (files.length === 0) return <PortfolioBench draft={draft} run={run} onFiles={open} />;
  return <HomesUpload files={files} present={draft.homes.length} onStored={add} onClose={() => open([])} />;
}

/** Until it has run a job of its own, the page shows the newest saved portfolio, and starts from its inputs. */
export default function PortfolioPage(): ReactNode {
  const { draft: last } = useSyncExternalStore(portfolioRuns.subscribe, portfolioRuns.read);
  const jobs = useJobs();
  const studies = useStudies();
  const job = jobs.data?.find(({ id }) => id === last?.jobId);
  const listed = studies.data?.find(({ id, kind }) => (last ? id === job?.studyId : kind === 'portfolio'));
  const saved = useStudy(listed?.id);
  const study = saved.data?.study;
  const first = useMemo(
    () => (study?.kind === 'portfolio' ? portfolioDraftOf(study) : starterDraft()),
    [study],
  );
  const inputs = useMemo(() => (last ? last.inputs : fingerprint(first)), [last, first]);

  const awaited = [jobs, studies, ...(listed && !last ? [saved] : [])].find(({ data }) => data === undefined);
  if (awaited) {
    return (
      <Page title={STUDY_KINDS.portfolio.title} description={STUDY_KINDS.portfolio.purpose}>
        <Loaded<unknown> query={awaited}>{() => null}</Loaded>
      </Page>
    );
  }
  return (
    <DraftPage kind="portfolio" source={{ store: portfolioDrafts, first }}>
      {(draft) => <Portfolio draft={draft} run={{ job, saved: listed && saved, inputs }} />}
    </DraftPage>
  );
}
