import type { ForecastSummary, StudyWindow } from '@gridhull/contracts';
import { forecastIdOf } from '../forms/SeriesField';
import { holdsWindow, yearIn } from '../forms/window-fit';
import type { ListedHome, PortfolioDraft } from '../studies/drafts';

/** Follows the name of a home's load in the name of its PV. */
export const PV_SUFFIX = ', PV';

export const byName = new Intl.Collator('en', { numeric: true }).compare;

export const loadIdOf = ({ load }: ListedHome): string | undefined => forecastIdOf(load);

export const homeOf = (name: string, load: ForecastSummary, pv?: ForecastSummary): ListedHome => ({
  name,
  load: { forecast: load.id },
  ...(pv && { pv: { forecast: pv.id } }),
});

/** Finds the PV that one upload stored beside a home's load. */
export function pvFinder(
  forecasts: ForecastSummary[],
): (load: ForecastSummary) => ForecastSummary | undefined {
  const pvs = new Map(
    forecasts.filter(({ kind }) => kind === 'pv').map((pv) => [pv.createdAt + pv.name, pv]),
  );
  return ({ createdAt, name }) => pvs.get(createdAt + name + PV_SUFFIX);
}

/** A load with the span that most of the homes' stored loads have, so that one odd file does not set the window. */
export function typicalLoad(homes: ListedHome[], forecasts: ForecastSummary[]): ForecastSummary | undefined {
  const ids = new Set(homes.map(loadIdOf));
  const counts = new Map<string, number>();
  let typical: { load?: ForecastSummary; count: number } = { count: 0 };
  for (const load of forecasts.filter(({ id }) => ids.has(id))) {
    const span = `${load.start} ${load.steps} ${load.stepMinutes}`;
    const count = (counts.get(span) ?? 0) + 1;
    counts.set(span, count);
    if (count > typical.count) typical = { load, count };
  }
  return typical.load;
}

/** The draft with these homes. Its window stays only if it was theirs already: some stay, and their loads hold it. */
export function withHomes(
  draft: PortfolioDraft,
  homes: ListedHome[],
  forecasts: ForecastSummary[],
): PortfolioDraft {
  const load = typicalLoad(homes, forecasts);
  const before = new Set(draft.homes);
  const kept = homes.filter((home) => before.has(home));
  // Numbers that are kept in the study fit no other window.
  const stays =
    !load || kept.some((home) => !loadIdOf(home)) || (kept.length > 0 && holdsWindow(load, draft.window));
  const window: StudyWindow = stays ? draft.window : yearIn(load, draft.window.timeZone);
  return { ...draft, homes, window };
}
