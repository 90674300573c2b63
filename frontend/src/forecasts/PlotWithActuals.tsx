import type { Coverage, StoredForecast, TimeSeries } from '@gridhull/contracts';
import { countCoverage, gridFrom, knownValues } from '@gridhull/series';
import { Select } from '@mantine/core';
import { type ReactNode, useMemo, useState } from 'react';
import { useForecast, useForecasts } from '../api';
import { searchAmong } from '../forms/long-lists';
import { ErrorState } from '../states';
import { CoverageNote } from './CoverageNote';
import { ForecastPlot } from './ForecastPlot';
import { KINDS } from './kinds';

function coverageBy(actuals: TimeSeries, forecast: TimeSeries): Coverage {
  const grid = gridFrom({ ...forecast, timeZone: 'UTC' }, forecast.values.length);
  const [lower, upper] = [forecast.lower, forecast.upper].map((values = []) =>
    knownValues({ ...forecast, values }, grid),
  );
  return countCoverage(knownValues(actuals, grid), { lower, upper });
}

/** A stored forecast's plot. One with a band can be held against what was measured. */
export function PlotWithActuals({ forecast }: { forecast: StoredForecast }): ReactNode {
  const { id, kind, unit, hasBand, timeZone } = forecast;
  const { data: stored = [] } = useForecasts();
  const [chosen, choose] = useState<string | null>(null);
  const offered = stored.filter((other) => other.id !== id && other.kind === kind && other.unit === unit);
  const actualsId = offered.find((other) => other.id === chosen)?.id;
  const { data: actuals, error } = useForecast(actualsId);
  const coverage = useMemo(() => actuals && coverageBy(actuals, forecast), [actuals, forecast]);
  const series = useMemo(() => ({ ...forecast, actual: coverage?.actual }), [forecast, coverage]);
  return (
    <>
      <ForecastPlot series={series} kind={kind} timeZone={timeZone} />
      {hasBand && (
        <Select
          label="Hold the band against actuals"
          placeholder={
            offered.length > 0 ? 'Choose what was measured' : 'First add a file of what was measured'
          }
          {...searchAmong(offered.length)}
          disabled={offered.length === 0}
          data={offered.map((other) => ({ value: other.id, label: other.name }))}
          value={actualsId ?? null}
          onChange={choose}
          clearable
          maw={360}
        />
      )}
      {error && <ErrorState error={error} />}
      {coverage && <CoverageNote name={KINDS[kind].title} coverage={coverage} />}
    </>
  );
}
