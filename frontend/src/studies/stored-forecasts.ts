import type { ForecastKind, ForecastSummary, StudyWindow } from '@gridhull/contracts';
import { api } from '../api';
import { browserZone, DAY, largest, MINUTE } from '../format';
import { holdsWindow, windowIn, yearIn } from '../forms/window-fit';

/** In kW: a load that peaks above this is taken for a grid's, and any other for a home's. */
const GRID_SIZE = 500;
/** Sizing a forecast means fetching it, so only the newest few are tried. */
const MOST_TRIED = 12;

/** Stored forecasts that belong together, to start a study from. */
export interface Site {
  window: StudyWindow;
  load: { forecast: string };
  pv?: { forecast: string };
  /** In kW. */
  peakLoad: number;
}

/**
 * The newest load of the size wanted, or else the newest of all, with the newest PV of its size and time.
 * For a year, the loads that last one come first.
 */
export async function suggestSite(
  forecasts: ForecastSummary[],
  size: 'home' | 'grid',
  span?: 'year',
): Promise<Site | undefined> {
  const newest = (kind: ForecastKind): ForecastSummary[] =>
    forecasts
      .filter((forecast) => forecast.kind === kind)
      .sort((a, b) => b.createdAt.localeCompare(a.createdAt));
  const peakOf = async ({ id }: ForecastSummary): Promise<number> => largest((await api.forecast(id)).values);
  const firstSized = async (
    candidates: ForecastSummary[],
    forGrid: boolean,
  ): Promise<ForecastSummary | undefined> => {
    for (const candidate of candidates.slice(0, MOST_TRIED)) {
      if ((await peakOf(candidate)) > GRID_SIZE === forGrid) return candidate;
    }
    return undefined;
  };

  const isShort = ({ steps, stepMinutes }: ForecastSummary): number =>
    Number(span === 'year' && steps * stepMinutes * MINUTE < 365 * DAY);
  const loads = newest('load').sort((a, b) => isShort(a) - isShort(b));
  const load = (await firstSized(loads, size === 'grid')) ?? loads.at(0);
  if (!load) return undefined;
  const peakLoad = await peakOf(load);
  const window = span === 'year' ? yearIn(load, browserZone()) : windowIn(load, browserZone(), Date.now());
  const pv = await firstSized(
    newest('pv').filter((forecast) => holdsWindow(forecast, window)),
    peakLoad > GRID_SIZE,
  );
  return { window, load: { forecast: load.id }, ...(pv && { pv: { forecast: pv.id } }), peakLoad };
}
