import type { StudyKind } from '@gridhull/contracts';
import { Button } from '@mantine/core';
import { IconChartAreaLine, IconUpload } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useEffect, useState, useSyncExternalStore } from 'react';
import { Link, useLocation, useNavigate } from 'react-router';
import { useForecasts } from '../api';
import { Page } from '../shell/Page';
import { LoadExamplesButton } from '../start/LoadExamplesButton';
import { EmptyState, ErrorState, Loaded, LoadingState } from '../states';
import { adoptStudy, type DraftStore } from './drafts';
import { STUDY_KINDS } from './kinds';
import { LINK_MARK, studyIn } from './link';
import { type Site, suggestSite } from './stored-forecasts';

/** Where a page keeps its draft, and how it makes the first one. */
export interface DraftSource<Draft> {
  store: DraftStore<Draft>;
  size: 'home' | 'grid';
  /** A day by default. */
  span?: 'year';
  starter: (site: Site) => Draft;
}

function FirstDraft<Draft>({ store, size, span, starter }: DraftSource<Draft>): ReactNode {
  const forecasts = useForecasts();
  const site = useQuery({
    queryKey: ['site', size, span, forecasts.data],
    queryFn: async () => (await suggestSite(forecasts.data ?? [], size, span)) ?? null,
    enabled: forecasts.isSuccess,
  });
  useEffect(() => {
    if (site.data) store.edit(starter(site.data));
  }, [site.data, store, starter]);

  const empty = (
    <EmptyState
      icon={IconChartAreaLine}
      title="Start with a load forecast"
      description="Upload a CSV file from a meter or a forecaster, or try the made-up examples first."
    >
      <LoadExamplesButton />
      <Button component={Link} to="/forecasts" variant="default" leftSection={<IconUpload size={18} />}>
        Upload a forecast
      </Button>
    </EmptyState>
  );
  return (
    <Loaded query={forecasts}>
      {() => <Loaded query={site}>{(found) => (found ? <LoadingState /> : empty)}</Loaded>}
    </Loaded>
  );
}

function LinkOpener({ fragment }: { fragment: string }): ReactNode {
  const navigate = useNavigate();
  const [error, setError] = useState<unknown>();
  useEffect(() => {
    studyIn(fragment).then((study) => {
      adoptStudy(study);
      return navigate(STUDY_KINDS[study.kind].path, { replace: true });
    }, setError);
  }, [fragment, navigate]);
  if (!error) return <LoadingState label="Opening the link" />;
  return (
    <>
      <ErrorState title="This link could not be opened" error={error} />
      <Button component={Link} to="." variant="default" w="fit-content">
        Go on with my own inputs
      </Button>
    </>
  );
}

interface DraftPageProps<Draft> {
  kind: StudyKind;
  /** A page that needs no forecast starts from `first`. */
  source: DraftSource<Draft> | { store: DraftStore<Draft>; first: Draft };
  children: (draft: Draft) => ReactNode;
}

/** Finds a page its draft: from a link, from the last visit, or from the stored forecasts. */
export function DraftPage<Draft>({ kind, source, children }: DraftPageProps<Draft>): ReactNode {
  const { draft } = useSyncExternalStore(source.store.subscribe, source.store.read);
  const { hash } = useLocation();
  const page = (content: ReactNode): ReactNode => (
    <Page title={STUDY_KINDS[kind].title} description={STUDY_KINDS[kind].purpose}>
      {content}
    </Page>
  );
  if (hash.startsWith(LINK_MARK)) return page(<LinkOpener key={hash} fragment={hash} />);
  if ('first' in source) return children(draft ?? source.first);
  return draft ? children(draft) : page(<FirstDraft {...source} />);
}
