import {
  type BandInput,
  type ForecastKind,
  type ForecastSummary,
  HISTORY_DEFAULTS,
  type Series,
} from '@gridhull/contracts';
import { Box, Select } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useForecasts } from '../api';
import { significant } from '../format';
import { type FieldProps, NumberBox, NumberField, SelectField, TextField } from './fields';
import { useFault, useValue } from './Form';
import { FieldGrid } from './layout';
import { searchAmong } from './long-lists';

/** A band that is made from a plain series. */
type MadeBand = Extract<BandInput, { share: number } | { history: object }>;

export const isMadeBand = (band: BandInput | string | undefined): band is MadeBand =>
  typeof band === 'object' && ('share' in band || 'history' in band);

const USUAL_SHARE = 0.1;
const ERRORS = [
  { value: 'absolute', label: 'Absolute' },
  { value: 'relative', label: 'Relative' },
];

/** A share, shown in per cent. An empty field stands for `empty`. */
function PercentField({ path, label, empty, ...props }: FieldProps & { empty?: number }): ReactNode {
  const [share, set] = useValue<number>(path);
  const [isEmpty, setEmpty] = useState(false);
  const type = (percent: number | undefined): void => {
    setEmpty(percent === undefined);
    set(percent === undefined ? empty : significant(percent / 100, 12));
  };
  return (
    <NumberBox
      {...props}
      {...useFault(path, label)}
      label={label}
      min={0}
      max={100}
      clampBehavior="strict"
      allowNegative={false}
      value={share === undefined || (isEmpty && share === empty) ? undefined : significant(100 * share, 12)}
      onChange={type}
    />
  );
}

interface BandFieldsProps {
  path: string;
  label: string;
  unit: string;
  kind: ForecastKind;
  /** The stored forecast that the band is about, if it is about one. */
  forecast?: ForecastSummary;
}

function PastSeriesField({
  path,
  label,
  placeholder,
  kind,
  unit,
  isAdjusted,
}: FieldProps & Pick<BandFieldsProps, 'kind' | 'unit'> & { isAdjusted: boolean }): ReactNode {
  const [series, set] = useValue<Series>(path);
  const { data: stored = [] } = useForecasts();
  const offered = stored.filter((other) => other.kind === kind);
  const { id, error } = useFault(path, label);
  const chosen = typeof series === 'object' && 'forecast' in series ? series : undefined;
  return (
    <>
      <Select
        id={id}
        error={error && (series === undefined ? `Choose a stored series; add one under Forecasts` : error)}
        label={label}
        placeholder={series === undefined || chosen ? placeholder : 'Numbers kept in the study'}
        {...searchAmong(offered.length)}
        data={offered.map((other) => ({ value: other.id, label: other.name }))}
        value={chosen?.forecast ?? null}
        onChange={(picked) => set(picked ? { forecast: picked } : undefined)}
        allowDeselect={false}
        clearable
      />
      {chosen && (isAdjusted || Object.keys(chosen).length > 1) && (
        <FieldGrid>
          <NumberField path={`${path}.scale`} label="Multiply by" placeholder="1" />
          <NumberField path={`${path}.add`} label="Then add" unit={unit} placeholder="0" />
        </FieldGrid>
      )}
    </>
  );
}

function HistoryFields({ path, label, unit, kind }: BandFieldsProps): ReactNode {
  const [scale] = useValue<number>(`${path}.expected.scale`);
  const [add] = useValue<number>(`${path}.expected.add`);
  const past = { kind, unit, isAdjusted: (scale ?? add) !== undefined };
  const { days, lowerQuantile, upperQuantile } = HISTORY_DEFAULTS;
  const at = `${path}.history`;
  return (
    <>
      <PastSeriesField
        {...past}
        path={`${at}.actual`}
        label={`Past actuals of ${label}`}
        placeholder="Choose what was measured"
      />
      <PastSeriesField
        {...past}
        path={`${at}.forecast`}
        label={`Past forecasts of ${label}`}
        placeholder="Earlier days of the same series"
      />
      <FieldGrid>
        <PercentField
          path={`${at}.lowerQuantile`}
          label="From percentile"
          placeholder={`${100 * lowerQuantile}`}
        />
        <PercentField
          path={`${at}.upperQuantile`}
          label="To percentile"
          placeholder={`${100 * upperQuantile}`}
        />
        <NumberField path={`${at}.days`} label="Days of history" placeholder={`${days}`} />
        <TextField path={`${at}.until`} label="History ends" placeholder="At the window" />
        <SelectField path={`${at}.errors`} label="Errors" placeholder="Absolute" data={ERRORS} clearable />
      </FieldGrid>
    </>
  );
}

/** Chooses the band about the series at `path`. Plus or minus nothing sets a forecast's own band aside. */
export function BandFields(props: BandFieldsProps): ReactNode {
  const { path, label, forecast } = props;
  const [band, setBand] = useValue<BandInput>(path);
  // A band from history is incomplete until its actuals are chosen.
  const [, setForm] = useValue<object>(path);
  const [share] = useValue<number>(`${path}.share`);
  // So that typing 0.5 does not close the field at 0.
  const [wantsShare, setWantsShare] = useState(false);
  const hasOwn = forecast?.hasBand ?? false;
  const made = isMadeBand(band) ? band : undefined;
  const shareForm = share === 0 && !wantsShare ? 'none' : 'share';
  const choice = made ? ('history' in made ? 'history' : shareForm) : hasOwn ? 'own' : 'none';

  const choose = (next: string | null): void => {
    if (next === choice) return;
    const expected = made ? made.expected : band;
    setWantsShare(next === 'share');
    if (next === 'history') setForm({ expected, history: {} });
    else if (next === 'share') setForm({ expected, share: USUAL_SHARE });
    else if (next === 'none' && hasOwn) setForm({ expected, share: 0 });
    else setBand(expected);
  };
  return (
    <>
      <FieldGrid columns={choice === 'share' ? 2 : 1}>
        <Select
          {...useFault(`${path}.history`, `${label} band`)}
          label={`${label} band`}
          data={[
            ...(hasOwn ? [{ value: 'own', label: "The forecast's own" }] : []),
            { value: 'none', label: 'None' },
            { value: 'share', label: '± a share' },
            { value: 'history', label: 'From history' },
          ]}
          value={choice}
          onChange={choose}
          allowDeselect={false}
        />
        {choice === 'share' && (
          <Box onFocus={() => setWantsShare(true)}>
            <PercentField path={`${path}.share`} label={`${label} ± (%)`} placeholder="0" empty={0} />
          </Box>
        )}
      </FieldGrid>
      {choice === 'history' && <HistoryFields {...props} />}
    </>
  );
}
