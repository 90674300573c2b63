import { gridOf, tableCsv, type TimedColumn, type TimeGrid, timeTable, timingOf } from '@gridhull/series';
import { EXAMPLE_ZONE, STREET } from './index';
import {
  gridLoad,
  homeLoad,
  type Moment,
  momentsOf,
  pvShare,
  rounded,
  spotPrices,
  streetLoad,
} from './profiles';

const YEAR = gridOf({ start: '2026-01-01', end: '2027-01-01', stepMinutes: 60, timeZone: EXAMPLE_ZONE });
const WEEK = gridOf({ start: '2026-04-20', end: '2026-04-27', stepMinutes: 15, timeZone: EXAMPLE_ZONE });
const WINTER_WEEK = gridOf({
  start: '2026-01-12',
  end: '2026-01-19',
  stepMinutes: 60,
  timeZone: EXAMPLE_ZONE,
});
const HOME_PV_KW = 4.5;
const GRID_PV_MW = 650;

const csv = (grid: TimeGrid, decimals: number, columns: TimedColumn[]): string =>
  tableCsv(
    timeTable(
      timingOf(grid),
      columns.map((column) => ({
        ...column,
        values: Array.from(column.values, (value) => rounded(value ?? 0, decimals)),
      })),
    ),
  );

/** The band comes from doubt about the clouds, and never passes a clear sky. */
function pvBand(moments: Moment[], rating: number, unit: string, doubt: number): TimedColumn[] {
  const under = (shift: number): number[] =>
    moments.map(
      (moment) =>
        rating * pvShare({ ...moment, clearness: Math.min(1, Math.max(0.05, moment.clearness + shift)) }),
    );
  return [
    { name: 'PV forecast', unit, values: under(0) },
    { name: 'PV P10', unit, values: under(-doubt) },
    { name: 'PV P90', unit, values: under(0.8 * doubt) },
  ];
}

/** The text of each file, by its path. */
export function forecastFiles(): Record<string, string> {
  const year = momentsOf(YEAR, 11);
  const week = momentsOf(WEEK, 5);
  const winterWeek = momentsOf(WINTER_WEEK, 7);
  const regionLoad = gridLoad(week, 23);
  return {
    'forecasts/home-year.csv': csv(YEAR, 3, [
      { name: 'Load', unit: 'kWh', values: homeLoad(year, 12) },
      { name: 'PV', unit: 'kWh', values: year.map((moment) => HOME_PV_KW * pvShare(moment)) },
    ]),
    'forecasts/spot-prices.csv': csv(YEAR, 2, [
      { name: 'Spot price', unit: 'EUR/MWh', values: spotPrices(year, 13) },
    ]),
    'forecasts/home-week.csv': csv(WEEK, 3, [
      { name: 'Load', unit: 'kW', values: homeLoad(week, 22) },
      ...pvBand(week, HOME_PV_KW, 'kW', 0.22),
    ]),
    [STREET.file]: csv(
      WINTER_WEEK,
      2,
      STREET.homes.map((name, index) => ({
        name,
        unit: 'kW',
        values: streetLoad(winterWeek, 1009 * (index + 1)),
      })),
    ),
    'forecasts/grid-week.csv': csv(WEEK, 1, [
      { name: 'Load forecast', unit: 'MW', values: regionLoad },
      { name: 'Load P10', unit: 'MW', values: regionLoad.map((load) => 0.965 * load) },
      { name: 'Load P90', unit: 'MW', values: regionLoad.map((load) => 1.035 * load) },
      ...pvBand(week, GRID_PV_MW, 'MW', 0.14),
    ]),
  };
}
