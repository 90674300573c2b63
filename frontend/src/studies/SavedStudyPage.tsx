import type { SavedStudy } from '@gridhull/contracts';
import { formatLocal } from '@gridhull/series';
import { Button } from '@mantine/core';
import { IconBookmarkOff, IconPencil } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link, useNavigate, useParams } from 'react-router';
import { ApiError, useStudy } from '../api';
import { ComparisonView } from '../compare/ComparisonView';
import { CostCurveView } from '../cost-curves/CostCurveView';
import { DispatchView } from '../dispatch/DispatchView';
import { DispatchTableView } from '../dispatch-table/DispatchTableView';
import { browserZone } from '../format';
import { HomeScheduleView } from '../home/HomeScheduleView';
import { LabView } from '../lab/LabView';
import { PortfolioView } from '../portfolio/PortfolioView';
import { Page } from '../shell/Page';
import { EmptyState, Loaded } from '../states';
import { DownloadMenu } from './DownloadMenu';
import { adoptStudy } from './drafts';
import { isLabResult, isLabStudy, STUDY_KINDS } from './kinds';

function StoredResult({ study, result }: Pick<SavedStudy, 'study' | 'result'>): ReactNode {
  if (isLabStudy(study) && isLabResult(result)) return <LabView study={study} result={result} />;
  if (result.kind === 'dispatch-table') return <DispatchTableView result={result} />;
  if (study.kind === 'portfolio' && result.kind === study.kind)
    return <PortfolioView study={study} result={result} />;
  if (study.kind === 'home-schedule' && result.kind === study.kind)
    return <HomeScheduleView solved={{ study, result }} />;
  if (study.kind === 'dispatch' && result.kind === study.kind)
    return <DispatchView solved={{ study, result }} />;
  if (study.kind === 'tariff-comparison' && result.kind === study.kind)
    return <ComparisonView study={study} result={result} />;
  return (
    study.kind === 'cost-curve' &&
    result.kind === study.kind && <CostCurveView study={study} result={result} />
  );
}

export default function SavedStudyPage(): ReactNode {
  const query = useStudy(useParams().id ?? '');
  const navigate = useNavigate();
  if (query.error instanceof ApiError && query.error.status === 404) {
    return (
      <Page title="Study not found">
        <EmptyState
          icon={IconBookmarkOff}
          title="No study is saved at this address"
          description="It may have been deleted, or saved on another server."
        >
          <Button component={Link} to="/studies">
            See the saved studies
          </Button>
        </EmptyState>
      </Page>
    );
  }
  return (
    <Loaded query={query}>
      {({ id, name, kind, createdAt, study, result }) => {
        const edit = (): void => {
          adoptStudy(study);
          void navigate(STUDY_KINDS[kind].path);
        };
        const actions = (
          <>
            <DownloadMenu name={name} solved={{ study, result }} />
            <Button leftSection={<IconPencil size={16} />} onClick={edit}>
              Edit a copy
            </Button>
          </>
        );
        const when =
          'start' in result
            ? ` from ${formatLocal(Date.parse(result.start), result.timeZone)} in ${result.timeZone}`
            : '';
        const saved = formatLocal(Date.parse(createdAt), browserZone());
        return (
          <Page
            title={name}
            actions={actions}
            description={`${STUDY_KINDS[kind].title}${when}. Saved ${saved}, your time.`}
          >
            <StoredResult key={id} study={study} result={result} />
          </Page>
        );
      }}
    </Loaded>
  );
}
