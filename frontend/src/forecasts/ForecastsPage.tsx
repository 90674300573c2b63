import type { ForecastSummary } from '@gridhull/contracts';
import { IconChartAreaLine } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { useSearchParams } from 'react-router';
import { useForecasts } from '../api';
import { PagedList } from '../saved/PagedList';
import { Page } from '../shell/Page';
import { LoadExamplesButton } from '../start/LoadExamplesButton';
import { EmptyState, Loaded } from '../states';
import { DeleteManyButton, DeleteManyDialog } from './DeleteMany';
import { FileDrop } from './FileDrop';
import { ForecastCard } from './ForecastCard';
import { UploadReview } from './UploadReview';

/** No more than these are as quickly deleted one by one. */
const FEW = 5;

/** `?plot=ID` shows that forecast's plot. */
export default function ForecastsPage(): ReactNode {
  const query = useForecasts();
  const [file, setFile] = useState<File>();
  const [doomed, setDoomed] = useState<ForecastSummary[]>();
  const [search, setSearch] = useSearchParams();
  const plotted = search.get('plot');
  const plot = (id?: string): void =>
    setSearch(id ? { plot: id } : {}, { replace: true, preventScrollReset: true });
  const closeUpload = (stored?: ForecastSummary): void => {
    setFile(undefined);
    if (stored) plot(stored.id);
    window.scrollTo(0, 0);
  };

  if (file) return <UploadReview file={file} onClose={closeUpload} />;
  return (
    <Page title="Forecasts" description="Load, PV and price series for your studies, forecast or measured.">
      <FileDrop onFile={setFile} />
      <Loaded query={query}>
        {(forecasts) =>
          forecasts.length > 0 ? (
            <PagedList
              noun="forecast"
              items={forecasts}
              opensAt={plotted}
              actions={
                forecasts.length > FEW
                  ? (found) => (
                      <DeleteManyButton
                        count={found.length}
                        isAll={found.length === forecasts.length}
                        onClick={() => setDoomed(found)}
                      />
                    )
                  : undefined
              }
            >
              {(forecast) => (
                <ForecastCard
                  key={forecast.id}
                  forecast={forecast}
                  isOpen={forecast.id === plotted}
                  onToggle={() => plot(forecast.id === plotted ? undefined : forecast.id)}
                />
              )}
            </PagedList>
          ) : (
            <EmptyState
              icon={IconChartAreaLine}
              title="No forecasts yet"
              description="Add a file of your own above, or start with made-up homes and grids."
            >
              <LoadExamplesButton variant="default" />
            </EmptyState>
          )
        }
      </Loaded>
      {doomed && <DeleteManyDialog forecasts={doomed} onClose={() => setDoomed(undefined)} />}
    </Page>
  );
}
