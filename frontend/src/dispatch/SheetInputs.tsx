import type { Bounds } from '@gridhull/contracts';
import type { ReactNode } from 'react';
import { useForecasts } from '../api';
import { describeBattery, describeFleet } from '../fleets/summaries';
import { formatQuantity, largest } from '../format';
import { forecastIdOf } from '../forms/SeriesField';
import { isNoise, type SolvedDispatch, widths } from './readiness';

/** What the sheet was made from, so that two printouts of one day can be told apart. */
export function SheetInputs({ solved: { study, result } }: { solved: SolvedDispatch }): ReactNode {
  const { unit, schedule, forecast } = result;
  const { data: stored } = useForecasts();
  const band = (bounds: Bounds): string => {
    const widest = largest(widths(bounds));
    return widest > 0 ? `band up to ${formatQuantity(widest, unit)} wide` : 'no band';
  };
  const series = (name: 'load' | 'pv'): string =>
    largest(forecast?.[name].upper ?? schedule[name]) === 0
      ? 'none'
      : [
          stored?.find(({ id }) => id === forecastIdOf(study[name]))?.name,
          `peak ${formatQuantity(largest(schedule[name]), unit)}`,
          forecast && band(forecast[name]),
        ]
          .filter(Boolean)
          .join(' · ');
  const baseload = largest(
    schedule.load.map((load, step) => load - schedule.pv[step] - schedule.demand[step]),
  );
  const generators = Array.isArray(study.generators) ? study.generators : [];
  const outages = generators.flatMap(({ name, outages = [] }) =>
    outages.map(({ from, to, max }) =>
      [
        name,
        max ? `at most ${formatQuantity(max, unit)}` : 'off',
        'from',
        from.replace('T', ' '),
        'to',
        to.replace('T', ' '),
      ].join(' '),
    ),
  );
  const lines = Object.entries({
    Load: series('load'),
    PV: series('pv'),
    'Baseload supply': !isNoise(result, baseload) && `up to ${formatQuantity(baseload, unit)}`,
    Fleet: describeFleet({ generators, unit }),
    Outages: outages.join('; '),
    Battery: study.battery ? describeBattery({ battery: study.battery, unit }) : 'none',
  }).filter(([, words]) => words);
  return (
    <section aria-label="Made from">
      <h3>Made from</h3>
      {lines.map(([label, words]) => (
        <p key={label}>
          <b>{label}:</b> {words}
        </p>
      ))}
    </section>
  );
}
