import type { BandInput, ForecastKind, ForecastSummary, StudyWindow } from '@gridhull/contracts';
import { formatLocal } from '@gridhull/series';
import { ActionIcon, Button, Select, Stack } from '@mantine/core';
import { IconAdjustmentsHorizontal } from '@tabler/icons-react';
import { memo, type ReactNode, useState } from 'react';
import { useForecasts } from '../api';
import { browserZone, formatStep, stepStart } from '../format';
import { BandFields, isMadeBand } from './BandFields';
import { NumberBox, NumberField } from './fields';
import { FillField } from './FillField';
import { useFault, useValue } from './Form';
import { FieldGrid } from './layout';
import { searchAmong } from './long-lists';
import { holdsWindow, missesWindow, movedInto } from './window-fit';

type Source = BandInput | 'import';

export function forecastIdOf(source: Source | undefined): string | undefined {
  const series = isMadeBand(source) ? source.expected : source;
  return typeof series === 'object' && 'forecast' in series ? series.forecast : undefined;
}

function describe(forecast: ForecastSummary, zone: string): string {
  const day = (instant: number): string => formatLocal(instant, forecast.timeZone ?? zone).slice(0, 10);
  const days = new Set([day(stepStart(forecast, 0)), day(stepStart(forecast, forecast.steps) - 1)]);
  return `${[...days].join(' to ')} · ${formatStep(forecast.stepMinutes)}${forecast.hasBand ? ' · band' : ''}${forecast.filledSteps > 0 ? ' · gaps filled' : ''}`;
}

interface SeriesFieldProps {
  path: string;
  label: string;
  unit: string;
  /** The stored forecasts to offer. */
  kind: ForecastKind;
  /** The name of the choice that leaves the series out; without it the series is required. */
  none?: string;
  /** Offers `"import"`, for an export price. */
  sameAsImport?: boolean;
  /** Offers to make a band, as a study's `load` and `pv` do by default. */
  band?: boolean;
}

/** A constant, a stored forecast, or the study's own numbers. A forecast that lacks the form's `window` moves it. */
export const SeriesField = memo(function SeriesField({
  path,
  label,
  unit,
  kind,
  none,
  sameAsImport,
  band = path === kind,
}: SeriesFieldProps): ReactNode {
  const [whole, setWhole] = useValue<Source>(path);
  // A band that is made from a series stays while that series changes.
  const seriesPath = isMadeBand(whole) ? `${path}.expected` : path;
  const [source, setSource] = useValue<Source>(seriesPath);
  const [window, setWindow] = useValue<StudyWindow>('window');
  const fault = useFault(path, label);
  const { data: stored } = useForecasts();
  const [adjusting, setAdjusting] = useState(false);
  const [emptied, setEmptied] = useState(false);
  const [setAside, putAside] = useState<Source>();

  const id = forecastIdOf(source);
  const forecast = stored?.find((candidate) => candidate.id === id);
  const isInline = typeof source === 'object' && !id;
  const isConstant =
    typeof source === 'number' || (source === undefined && (emptied || !none || isMadeBand(whole)));
  const choice =
    id ?? (isInline ? 'inline' : isConstant ? 'constant' : source === 'import' ? 'import' : 'none');
  const isAdjusted = id !== undefined && Object.keys(source ?? {}).length > 1;
  // Gaps in actuals are left out, never filled.
  const keepsGaps = path.startsWith('actual.');
  const forms = [
    none && { value: 'none', label: none },
    { value: 'constant', label: 'Constant' },
    sameAsImport && { value: 'import', label: 'Same as the import price' },
    (isInline || setAside) && { value: 'inline', label: 'Numbers kept in the study' },
    id && !forecast && { value: id, label: stored ? 'A forecast that is gone' : 'A stored forecast' },
  ].filter((form) => typeof form === 'object');
  const offered = (stored ?? [])
    .filter((other) => other.kind === kind || other.id === id)
    .map((other) => ({ value: other.id, label: other.name }));

  const choose = (next: string): void => {
    const picked = stored?.find((candidate) => candidate.id === next);
    if (picked && window && !holdsWindow(picked, window)) setWindow(movedInto(picked, window, Date.now()));
    if (next === choice) return;
    if (isInline) putAside(whole);
    setEmptied(false);
    const plain: Record<string, Source | undefined> = { import: 'import', inline: setAside };
    if (picked) setSource({ forecast: picked.id });
    else if (next === 'constant') setSource(0);
    else setWhole(plain[next]);
  };
  const select = (
    <Select
      {...(isConstant ? {} : fault)}
      {...searchAmong(offered.length)}
      label={label}
      description={forecast && describe(forecast, window?.timeZone ?? browserZone())}
      data={[...forms, { group: 'Stored forecasts', items: offered }]}
      value={choice}
      onOptionSubmit={choose}
      allowDeselect={false}
      comboboxProps={{ width: 300, position: 'bottom-start' }}
      rightSectionPointerEvents={id && !isAdjusted ? 'all' : 'none'}
      rightSection={
        id && !isAdjusted ? (
          <ActionIcon
            variant="subtle"
            color="gray"
            aria-label={`Adjust ${label}`}
            aria-expanded={adjusting}
            onClick={() => setAdjusting(!adjusting)}
          >
            <IconAdjustmentsHorizontal size={16} />
          </ActionIcon>
        ) : undefined
      }
    />
  );

  const setConstant = (value: number | undefined): void => {
    setEmptied(value === undefined);
    setSource(value);
  };
  return (
    <Stack gap="xs">
      <FieldGrid columns={isConstant ? 2 : 1}>
        {select}
        {isConstant && (
          <NumberBox
            {...fault}
            label={unit}
            aria-label={`${label} (${unit})`}
            value={source as number | undefined}
            onChange={setConstant}
          />
        )}
      </FieldGrid>
      {forecast && window && fault.error && missesWindow(forecast, window) && (
        <Button
          size="xs"
          variant="default"
          onClick={() => setWindow(movedInto(forecast, window, Date.now()))}
        >
          Move the dates into this forecast
        </Button>
      )}
      {id && (adjusting || isAdjusted) && (
        <FieldGrid>
          <NumberField path={`${seriesPath}.scale`} label="Multiply by" placeholder="1" />
          <NumberField path={`${seriesPath}.add`} label="Then add" unit={unit} placeholder="0" />
        </FieldGrid>
      )}
      {forecast &&
        !keepsGaps &&
        (forecast.missing > 0 || (forecast.hasBand && (adjusting || isAdjusted))) && (
          <FillField path={`${seriesPath}.fill`} label={`Fill gaps in ${label}`} />
        )}
      {(isMadeBand(whole) || (band && whole !== undefined && (!isInline || Array.isArray(source)))) && (
        <BandFields path={path} label={label} unit={unit} kind={kind} forecast={forecast} />
      )}
    </Stack>
  );
});
